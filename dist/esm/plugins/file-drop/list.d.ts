import type { FileDropOptions } from './options.js';
export interface FileListView {
    element: HTMLElement;
    show(files: File[], refusals: string[], options: FileDropOptions): void;
    buttons(): HTMLElement[];
    /** Follows the options, the language and the input's state. */
    update(options: FileDropOptions, isDisabled: boolean): void;
}
export declare function createList(host: HTMLElement, remove: (file: File) => void): FileListView;
