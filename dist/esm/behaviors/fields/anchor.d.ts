/** Safe to repeat. The Sass mixin `field-button` does the placing. */
export declare function anchorTo(field: HTMLElement, button: HTMLElement): void;
