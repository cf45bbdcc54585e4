/** Asks for a state. Listeners can refuse the change unless it is `forced`. */
export type SetOpen = (open: boolean, detail?: object, forced?: boolean) => void;
/**
 * The life cycle of everything that opens and closes: `show` then `shown`, `hide` then `hidden`, always in pairs,
 * ending in the state last asked for.
 *
 * `enter` opens the component and ties its closing to the signal, whose `reason` is then the detail of `hide`.
 */
export declare const createToggle: <Detail>(name: string, element: HTMLElement, enter: (whileOpen: AbortSignal, detail: Detail) => void) => [setOpen: SetOpen, isOpen: () => boolean];
