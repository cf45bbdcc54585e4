/** Choices that wait for the server, in the order in which they were made. */
export interface Queue {
    isWaiting(): boolean;
    /** `choose` tells whether all went as the person meant it. */
    add(choose: (signal: AbortSignal) => Promise<boolean>): void;
    cancel(): void;
}
/** Meanwhile the select's form is not sent. It goes afterwards, unless there is something to put right. */
export declare function createQueue(select: HTMLSelectElement, lifetime: AbortSignal, onChange: () => void): Queue;
