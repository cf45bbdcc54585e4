export declare function createTrigger(): HTMLButtonElement;
/** The field's own text for a failed validation, which shows by CSS as soon as the trigger is invalid. */
export declare function ownMessageOf(select: HTMLSelectElement): HTMLElement | null;
/** Shows the select's value and states on its trigger. `message` tells why it failed validation, if it did. */
export declare function mirror(select: HTMLSelectElement, trigger: HTMLElement, placeholder: string, message?: Element): void;
