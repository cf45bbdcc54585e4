export interface Toggle<Detail> {
    readonly isOpen: boolean;
    /** Listeners can refuse this, and `close`. */
    open(detail: Detail): void;
    close(detail?: object): void;
    forceClose(detail?: object): void;
}
/**
 * The life cycle of everything that opens and closes: `show` then `shown`, `hide` then `hidden`, always in pairs,
 * ending in the state last asked for.
 *
 * `enter` opens the component and ties its closing to the signal, whose `reason` is then the detail of `hide`.
 */
export declare function createToggle<Detail extends object>(name: string, element: HTMLElement, enter: (whileOpen: AbortSignal, detail: Detail) => void): Toggle<Detail>;
