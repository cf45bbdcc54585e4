/** In place of `labels`, which searches the whole page for each control. */
export declare function labelsOf(control: Element): HTMLElement[];
