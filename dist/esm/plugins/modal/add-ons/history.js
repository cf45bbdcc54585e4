import { ensureId } from "../../../core/dom.js";
import { on, onAbort } from "../../../core/events.js";
import { flag, readOptions } from "../../../core/options.js";
import { ANY_CHANGE } from "../../../core/plugin.js";
import { find } from "../../../core/target.js";
import { modalOf } from "./define.js";
import { claimTraversals } from "./routers.js";
const schema = { history: flag(false) };
const LEAVING = 1e3;
const open = /* @__PURE__ */ new Map();
let entry;
let address;
let awaited;
let isGoingBack;
let leftAt = 0;
const hasHistory = (dialog) => readOptions("modal", schema, dialog).history;
const currentAddress = () => location.pathname + location.search;
const readEntry = () => {
  const ids = history.state?.orielModals;
  entry = Array.isArray(ids) ? ids : [];
  address = currentAddress();
  awaited = new Set(entry);
};
const catchUp = () => {
  if (address !== currentAddress()) readEntry();
  if (entry[0] && !history.state?.orielModals) {
    history.replaceState({ ...history.state, orielModals: entry }, "");
  }
};
const showAwaited = () => {
  for (const id of awaited) {
    const dialog = find(document, id);
    if (dialog && awaited.delete(id) && hasHistory(dialog)) modalOf(dialog)?.show();
  }
};
const updateHistory = () => {
  if (isGoingBack) return;
  catchUp();
  const ids = [...open.keys()];
  isGoingBack = entry.some((id, index) => id !== ids[index]);
  if (isGoingBack) return history.back();
  for (const id of ids.slice(entry.length)) {
    entry = [...entry, id];
    history.pushState({ ...history.state, orielModals: entry }, "");
  }
};
const followHistory = () => {
  const wasModal = entry[0];
  const isSamePage = address === currentAddress();
  readEntry();
  if (isGoingBack) awaited.clear();
  else {
    [...open].reverse().some(([id, dialog]) => entry.includes(id) || (modalOf(dialog)?.hide("history"), open.has(id)));
  }
  isGoingBack = false;
  if (!isSamePage) return false;
  const isModal = entry[0];
  showAwaited();
  updateHistory();
  return !!(wasModal || isModal);
};
const ModalHistory = {
  name: "modalHistory",
  options: schema,
  connect: {
    [ANY_CHANGE]() {
      catchUp();
      showAwaited();
    }
  },
  listen(delegate) {
    if (!address) {
      readEntry();
      claimTraversals(followHistory, () => leftAt = Date.now());
      on(document, "htmx:beforeHistoryUpdate", void 0, catchUp);
      on(document, "htmx:before:history:update", void 0, catchUp);
    }
    delegate("open.modal", "dialog", (dialog, { detail: { signal } }) => {
      if (!hasHistory(dialog)) return;
      const id = ensureId(dialog);
      open.set(id, dialog);
      queueMicrotask(updateHistory);
      onAbort(signal, () => {
        open.delete(id);
        setTimeout(() => Date.now() - leftAt > LEAVING && updateHistory());
      });
    });
  }
};
export {
  ModalHistory
};
//# sourceMappingURL=history.js.map
