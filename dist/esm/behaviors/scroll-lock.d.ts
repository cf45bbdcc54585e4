/** Stops the page from scrolling until `signal` aborts, keeping the room that its scrollbar took. */
export declare const lockScroll: (signal: AbortSignal) => void;
