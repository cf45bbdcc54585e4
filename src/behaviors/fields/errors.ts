// What tells that the server refused a form.

export const INVALID = '[aria-invalid=true i]';

export const SUMMARY = '.ErrorSummary:not([hidden])';

export const MESSAGE = '.Field__error:not(:empty)';

/** Form puts this attribute on a form whose errors it has found, under whatever names. */
export const REFUSED = 'data-oriel-refused';
