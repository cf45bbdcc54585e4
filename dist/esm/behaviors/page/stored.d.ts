export declare function html(): HTMLElement;
export declare function isThemeName(text: string): boolean;
/** Storage throws where the browser blocks it. */
export declare function readSaved(key: string): string | null;
/** Anything may have written to the storage. */
export declare function savedTheme(): string | undefined;
export declare function isLocked(): boolean;
/** Marks the page for CSS while the app shell's sidebar is folded. */
export declare function showSavedSidebar(): void;
