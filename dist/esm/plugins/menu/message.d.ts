/** Shows a validation message after a control; an empty one takes it away. */
export declare const setMessage: (control: HTMLElement, message: string) => void;
