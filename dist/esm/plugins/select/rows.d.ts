import type { Found } from '../../behaviors/list/dropdown.js';
import { type Row } from '../../behaviors/list/list.js';
/** Reads the rest of its option only when asked: a list of thousands opens with a screenful. */
export declare class OptionRow implements Row {
    readonly kind = "option";
    readonly option: HTMLOptionElement;
    readonly label: string;
    readonly path: string[];
    readonly isDisabled: boolean;
    constructor(option: HTMLOptionElement, path: string[], isDisabled: boolean);
    get value(): string;
    get description(): string | undefined;
    get image(): string | undefined;
    get keywords(): string | undefined;
}
export declare function readRows(select: HTMLSelectElement): OptionRow[];
/** What the list holds on a level, for a search text. */
export declare function findRows(all: Row[], level: string[], text: string, drilldown: boolean): Found;
