import { shared } from "../core/shared.js";
import { isolate } from "../core/warn.js";
function listenersOf(word) {
  return shared(`listeners of ${word}`, /* @__PURE__ */ new Set());
}
function tell(word, detail) {
  let isRefused = false;
  for (const listener of [...listenersOf(word)]) {
    if (!isRefused) isolate(() => isRefused = listener(detail) === false);
  }
  return !isRefused;
}
export {
  listenersOf,
  tell
};
//# sourceMappingURL=words.js.map
