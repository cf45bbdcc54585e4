import { shared } from "./shared.js";
const LANGUAGE_ADDED = "language.oriel";
const languages = shared("languages", /* @__PURE__ */ new Map());
export {
  LANGUAGE_ADDED,
  languages
};
//# sourceMappingURL=language-store.js.map
