interface Claimant {
    isInUse: () => boolean;
    /** Answers a step through the history, and tells whether it was its own. */
    claim: () => boolean;
    /** Called as a navigation to another document starts, where the browser tells. */
    onLeave: () => void;
    /** Called before a router overwrites the state of the entry that it is about to leave. */
    beforeOverwrite: () => void;
}
/** Hears `popstate` before Turbo and htmx, which would render the page again, and keeps a claimed one from them. */
export declare function claimTraversals({ isInUse, claim, onLeave, beforeOverwrite }: Claimant): void;
export {};
