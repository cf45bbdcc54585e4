export interface Stack {
    readonly isUsable: boolean;
    readonly size: number;
    /** Whether someone is reading or using a toast. */
    readonly isInUse: boolean;
    add(toast: HTMLElement, isTimed: boolean, lifetime: AbortSignal): void;
    dispose(): void;
}
/** Takes the page's own `.ToastStack`, or makes one. */
export declare function createStack(first: HTMLElement): Stack;
