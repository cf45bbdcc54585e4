export declare const INVALID = "[aria-invalid=true i]";
export declare const SUMMARY = ".ErrorSummary:not([hidden])";
export declare const MESSAGE = ".Field__error:not(:empty)";
/** Form puts this attribute on a form whose errors it has found, under whatever names. */
export declare const REFUSED = "data-oriel-refused";
