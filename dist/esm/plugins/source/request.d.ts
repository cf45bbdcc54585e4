import type { Row } from '../../behaviors/list/list.js';
/** One answer is cut to this many items. */
export declare const LIMIT = 500;
export interface Page {
    rows: Row[];
    hasMore: boolean;
    wasCut: boolean;
}
/** Rejects with the cause of any failure. */
export declare function fetchPage(source: string, parameters: Record<string, string>, signal: AbortSignal): Promise<Page>;
