import type { Row } from './list.js';
interface Remote {
    /** From Source: what the server lists for a name. It rejects when the server fails. */
    lookUp?: (host: HTMLElement, name: string, signal: AbortSignal) => Promise<Row[]>;
    /** From each control: how to empty it, for when a field that it depends on changes. */
    clearers: WeakMap<Element, () => void>;
}
export declare const remote: Remote;
export {};
