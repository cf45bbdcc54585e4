/** Makes a handler of `invalid` run only when the person is to be told. */
export declare function whenReported<Given extends unknown[]>(handler: (...given: Given) => void): (...given: Given) => void;
/** The browser reports only this one of a form's fields, and must be able to focus it. */
export declare function isFirstInvalid(field: HTMLElement): boolean;
