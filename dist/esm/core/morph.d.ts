import { type Root } from './dom.js';
export declare const GENERATED = "[data-oriel-generated]";
/** Makes `parts` the generated elements after `anchor`. Any other there is a copy from a page cache or a clone. */
export declare function placeAfter(anchor: Element, ...parts: Element[]): void;
/** Calls `restore` after a morph has given `element` the server's attributes, until `signal` aborts. */
export declare function onMorph(element: Element, signal: AbortSignal, restore: () => void): void;
/**
 * Notes where an element stands. The result finds it, or the like of it that a morph has put there: morphs replace an
 * element that has an id on the page and none on the server, as all have that Oriel gave one.
 */
export declare function rememberElement(element: HTMLElement): () => HTMLElement | null;
/** Gives the focus back when a morph takes it from an element that Oriel made or gave an id. */
export declare function keepFocus(root: Root): void;
