import { type Root } from './dom.js';
export type Connector = [selector: string, connect: (element: never) => void];
export declare function connectAll(root: Root, connectors: Connector[]): void;
/** Connects the matches in what was added, and the closest match around each change. */
export declare function connectChanges(root: Root, connectors: Connector[], records: MutationRecord[]): void;
