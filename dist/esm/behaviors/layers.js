import { on, onAbort } from "../core/events.js";
import { isTaken } from "./keys.js";
const layers = /* @__PURE__ */ new Set();
const pushLayer = (signal, onEscape, isCovered) => {
  layers.add(signal);
  onAbort(signal, () => layers.delete(signal));
  on(document, "keydown", signal, (event) => {
    if (event.key !== "Escape" || isTaken(event) || [...layers].pop() !== signal || isCovered?.(event)) return;
    event.preventDefault();
    if (!event.repeat) onEscape();
  });
};
export {
  pushLayer
};
//# sourceMappingURL=layers.js.map
