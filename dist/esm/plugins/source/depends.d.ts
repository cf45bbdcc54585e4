export declare const FIELDS = "input,select,textarea";
export declare function valuesSentWith(host: HTMLElement, sourceWith: string): URLSearchParams;
export declare function noteDependent(host: HTMLElement): void;
/** The fields are looked for at each change, since a swap may have replaced them. */
export declare function clearDependentsOf(field: HTMLElement): void;
