/**
 * Hears `popstate` before Turbo and htmx, which would render the page again, and keeps it from them when `claim`
 * returns true. `onLeave` is called as a navigation to another document starts, where the browser tells.
 */
export declare const claimTraversals: (claim: () => boolean, onLeave: () => void) => void;
