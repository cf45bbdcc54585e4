import type { Found } from '../../behaviors/lists/dropdown.js';
import { type Row } from '../../behaviors/lists/list.js';
/** Reads its option only when asked: a list of thousands opens with a screenful. */
export declare class OptionRow implements Row {
    readonly kind: 'option';
    readonly options: ArrayLike<HTMLOptionElement>;
    readonly index: number;
    path: string[];
    isDisabled?: boolean;
    private known?;
    constructor(options: ArrayLike<HTMLOptionElement>, index: number);
    get option(): HTMLOptionElement;
    get label(): string;
    get value(): string;
    get description(): string | undefined;
    get image(): string | undefined;
    get keywords(): string | undefined;
}
/** Whether the option itself or its group is disabled, whatever the state of the select. */
export declare function isLocked(option: HTMLOptionElement): boolean;
export declare function readRows(select: HTMLSelectElement): OptionRow[];
/** What the list holds on a level, for a search text. */
export declare function findRows(all: Row[], level: string[], text: string, drilldown: boolean): Found;
