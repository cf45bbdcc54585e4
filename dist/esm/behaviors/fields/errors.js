const INVALID = "[aria-invalid=true i]";
const SUMMARY = ".ErrorSummary:not([hidden])";
const MESSAGE = ".Field__error:not(:empty)";
const REFUSED = "data-oriel-refused";
export {
  INVALID,
  MESSAGE,
  REFUSED,
  SUMMARY
};
//# sourceMappingURL=errors.js.map
