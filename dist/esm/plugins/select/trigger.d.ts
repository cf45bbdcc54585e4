/** Shows the select's value and states on its trigger, and takes the select itself out of the way. */
export declare const reflect: (select: HTMLSelectElement, trigger: HTMLElement, placeholder: string, message: string) => void;
