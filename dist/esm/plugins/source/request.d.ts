import type { Row } from '../../behaviors/lists/list.js';
import { type Page } from './answer.js';
import type { SourceOptions } from './options.js';
/** What the server has listed so far for one text. */
export interface Pages {
    readonly rows: Row[];
    readonly count: number;
    readonly next?: Page['next'];
}
export declare const NO_PAGES: Pages;
/** Adds the next page to those that came `before`. A failure is warned of, and rejects. */
export declare function fetchNextPage(host: HTMLElement, options: SourceOptions, search: string, before: Pages, signal: AbortSignal): Promise<Pages>;
