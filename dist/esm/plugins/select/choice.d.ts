import type { Row } from '../../behaviors/list/list.js';
type Choice = Pick<Row, 'value' | 'label' | 'description' | 'image'>;
export declare function findOption(select: HTMLSelectElement, row: Choice): HTMLOptionElement | undefined;
export declare function isFull(select: HTMLSelectElement, max: number): boolean;
export interface Chooser {
    set(row: Choice, isSelected: boolean): void;
    clear(): void;
}
export declare function createChooser(select: HTMLSelectElement, lifetime: AbortSignal): Chooser;
export {};
