/** Leaves the matching items of the current level and of those below it, each with the way there. Returns them, the best first. */
export declare function filter(menu: HTMLElement, text: string): HTMLElement[];
