/** Shows `.MenuEmpty` when there is nothing to list, and announces the count in the words of `label`, if any. */
export declare const reportResults: (menu: HTMLElement, count: number, label: string) => void;
