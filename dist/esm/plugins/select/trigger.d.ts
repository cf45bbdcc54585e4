/** Its modifiers, and the display utilities where they hide it, at any width. */
export declare function sharedClassesOf(select: HTMLSelectElement): string[];
export declare function createTrigger(): HTMLButtonElement;
/** Firefox sends a paste to the page's selection and not to a focused button, so the document is heard meanwhile. */
export declare function onPasteAt(trigger: HTMLElement, lifetime: AbortSignal, take: (text: string) => void): void;
/** The field's own text for a failed validation, which shows by CSS as soon as the trigger is invalid. */
export declare function ownMessageOf(select: HTMLSelectElement): HTMLElement | null;
/** Shows the select's value and states on its trigger. `message` tells why it failed validation, if it did. */
export declare function mirror(select: HTMLSelectElement, trigger: HTMLElement, placeholder: string, message?: Element): void;
