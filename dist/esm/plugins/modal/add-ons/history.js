import { matches } from "../../../core/dom.js";
import { onAbort } from "../../../core/events.js";
import { ensureId } from "../../../core/ids.js";
import { flag, readOptions } from "../../../core/options.js";
import { byId } from "../../../core/target.js";
import { claimTraversals } from "../../../hosts/routers.js";
import { modalOf, neededBy } from "./define.js";
const historySchema = { history: flag(false) };
const LEAVING = 1e3;
const open = /* @__PURE__ */ new Map();
let entry = [];
let address;
let awaited = /* @__PURE__ */ new Set();
let isGoingBack = false;
let isInUse = false;
let leftAt = 0;
function hasHistory(dialog) {
  return matches(dialog, "dialog") && readOptions("modal", historySchema, dialog).history;
}
function currentAddress() {
  return location.pathname + location.search;
}
function storedIds() {
  const ids = history.state?.orielModals;
  return Array.isArray(ids) ? ids.map(String) : void 0;
}
function stateWithEntry() {
  return { ...history.state, orielModals: entry };
}
function readEntry() {
  entry = storedIds() ?? [];
  address = currentAddress();
  awaited = new Set(entry);
  isInUse ||= entry.length > 0;
}
function dropCopiedList() {
  const isCopy = entry.length > 0 && entry.every((id) => !open.has(id)) && storedIds()?.join() === entry.join();
  if (isCopy) history.replaceState({ ...history.state, orielModals: void 0 }, "");
}
function noticeRouterChanges() {
  if (address !== currentAddress()) {
    dropCopiedList();
    readEntry();
  }
  if (entry.length > 0 && !storedIds()) history.replaceState(stateWithEntry(), "");
}
function showAwaited() {
  for (const id of awaited) {
    const dialog = byId(document, id);
    if (!dialog) continue;
    awaited.delete(id);
    if (hasHistory(dialog)) modalOf(dialog)?.show();
  }
}
function updateHistory() {
  if (isGoingBack) return;
  noticeRouterChanges();
  const ids = [...open.keys()];
  isGoingBack = entry.some((id, index) => id !== ids[index]);
  if (isGoingBack) return history.back();
  for (const id of ids.slice(entry.length)) {
    entry = [...entry, id];
    history.pushState(stateWithEntry(), "");
  }
}
function closeThoseLeftBehind() {
  for (const [id, dialog] of [...open].reverse()) {
    if (entry.includes(id)) break;
    modalOf(dialog)?.hide("history");
    if (open.has(id)) break;
  }
}
function followHistory() {
  const hadModals = entry.length > 0;
  const isSamePage = address === currentAddress();
  readEntry();
  const hasModals = entry.length > 0;
  if (isGoingBack) awaited.clear();
  else closeThoseLeftBehind();
  isGoingBack = false;
  if (!isSamePage) return false;
  showAwaited();
  updateHistory();
  return hadModals || hasModals;
}
function addEntry(dialog, whileOpen) {
  const id = ensureId(dialog);
  isInUse = true;
  open.set(id, dialog);
  queueMicrotask(updateHistory);
  onAbort(whileOpen, () => {
    open.delete(id);
    setTimeout(() => {
      if (Date.now() - leftAt > LEAVING) updateHistory();
    });
  });
}
function watchHistory() {
  readEntry();
  claimTraversals({
    isInUse: () => isInUse,
    claim: followHistory,
    onLeave: () => leftAt = Date.now(),
    beforeOverwrite: noticeRouterChanges
  });
}
const ModalHistory = {
  name: "modalHistory",
  options: historySchema,
  ...neededBy(".Modal[data-x-history]"),
  // Every change lies inside the root element.
  connect: {
    ":root"() {
      noticeRouterChanges();
      showAwaited();
    }
  },
  listen(delegate) {
    if (address === void 0) watchHistory();
    delegate("open.modal", "dialog", (dialog, { detail }) => {
      if (hasHistory(dialog)) addEntry(dialog, detail.signal);
    });
  }
};
export {
  ModalHistory
};
//# sourceMappingURL=history.js.map
