import type { Root } from '../core/dom.js';
/** Submit events do not leave a shadow root, so each root is heard by itself. */
export declare function followSubmits(root: Root): void;
/** Calls back when the person does something new on the page. */
export declare function onAct(signal: AbortSignal | undefined, callback: (event: Event) => void): void;
/** Has the browser ask before unloading whenever `wouldLose` says so. It is given the form that is being sent. */
export declare function guardUnload(signal: AbortSignal, wouldLose: (sent: HTMLFormElement | undefined) => boolean): void;
/** `routerKeys` are what routers put into `history.state`. */
export declare function followBrowser(routerKeys: string[]): void;
/** Calls back once the page has shown and the browser has put back what was in its fields, of which no event tells. */
export declare function afterPageShows(callback: () => void): void;
/** Whether the page came by Back, Forward or a reload, after which browsers put back what was in its fields. */
export declare function mayRestoreFields(): boolean;
/** Calls back once the browser has done so, which may be before this script came. */
export declare function afterFieldsAreRestored(callback: () => void): void;
