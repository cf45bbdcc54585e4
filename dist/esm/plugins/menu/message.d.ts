/** Shows a validation message after a field; an empty one takes it away. */
export declare function setMessage(field: HTMLElement, message: string): void;
