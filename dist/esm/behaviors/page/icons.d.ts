/** The sprite's `close`, from Lucide. */
export declare const CLOSE = "M18 6 6 18M6 6l12 12";
/** Drawn inline, as a script cannot know where the page keeps its sprite. */
export declare function createIcon(shape: string): SVGElement;
export declare function createSpriteIcon(href: string, className: string): SVGElement;
export declare function createIconButton(shape: string, label: string, className?: string): HTMLButtonElement;
