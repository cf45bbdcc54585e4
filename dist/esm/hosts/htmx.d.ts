import type { Leaving, Sending } from './words.js';
/** A request, in the terms that both versions have. */
export interface HtmxRequest {
    source: HTMLElement;
    cause: Event | undefined;
    method: string;
    address: string;
    fields: Pick<FormData, 'has'>;
    target: unknown;
    swap: string;
    isPoll: boolean;
}
export declare function htmxValueOf(element: Element | null, name: string): string | null;
export declare function sendingOf({ source, cause, method, address, isPoll }: HtmxRequest): Sending | undefined;
export declare function leavingOf({ source, fields, target, swap, isPoll }: HtmxRequest): Leaving;
/** Whether an answer's headers send the page elsewhere. */
export declare function leadsOn(headerOf: (name: string) => string | null): boolean;
