/** In lower case and without its dot. */
export declare function endingOf({ name }: File): string;
/** The test of an `accept` attribute: types, `image/*` and its like, and endings as `.pdf`, `pdf` or `*.pdf`. */
export declare function acceptedBy(accept: string): (file: File) => boolean;
