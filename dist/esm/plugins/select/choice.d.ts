import type { Row } from '../../behaviors/lists/list.js';
type Choice = Pick<Row, 'value' | 'label' | 'description' | 'image'> & {
    option?: HTMLOptionElement;
};
export declare function findOption(select: HTMLSelectElement, row: Choice): HTMLOptionElement | undefined;
export declare function isFull(select: HTMLSelectElement, max: number): boolean;
/** The chosen options that a person may take away. */
export declare function removableOptions(select: HTMLSelectElement): HTMLOptionElement[];
/** A select has no `readonly` of its own, but templates print it and mean it. */
export declare function isReadOnly(select: HTMLSelectElement): boolean;
export declare function isEditable(select: HTMLSelectElement): boolean;
/** Each call fires `input` and `change` once, if it changed anything. */
export interface Chooser {
    add(rows: Choice[]): void;
    remove(option: HTMLOptionElement): void;
    clear(): void;
    /** Whether it is firing them now, which tells a person's change from a script's. */
    isFiring(): boolean;
}
export declare function createChooser(select: HTMLSelectElement, lifetime: AbortSignal): Chooser;
export {};
