import { type Model } from './model.js';
/** A copy is made in a fraction of the time. */
export declare function createToggleButton(): HTMLButtonElement;
/** The field's own name, which tells one picker of a page from another. */
export declare function labelOf(input: HTMLInputElement): string;
export declare function updateToggleButton(toggle: HTMLElement, input: HTMLInputElement, model: Model): void;
