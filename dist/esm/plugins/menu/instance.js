import { DISABLED } from "../../behaviors/actions/triggers.js";
import { isFocusLost } from "../../behaviors/focus/focus.js";
import { isTaken } from "../../behaviors/focus/keys.js";
import { createPopup } from "../../behaviors/overlays/popup.js";
import { attributeOf, closest, matches, query, queryAll } from "../../core/dom.js";
import { isAllowed, on, onAbort } from "../../core/events.js";
import { onMorph } from "../../core/morph.js";
import { shared } from "../../core/shared.js";
import { addRolesAndNames, setTabStop } from "./aria.js";
import { handleKey } from "./keys.js";
import { setMessage } from "./message.js";
import { currentLevel, focusStart, ITEMS, labelOf, PALETTE, pathTo, ROWS, TEXT_FIELDS, visible } from "./parts.js";
const addOns = shared("menu add-ons", /* @__PURE__ */ new Map());
function valueOf(control) {
  const own = control instanceof HTMLInputElement ? control.value : attributeOf(control, "value");
  const hasOwn = own !== null && (own !== "" || control instanceof HTMLInputElement);
  return attributeOf(control, "data-x-value") ?? (hasOwn ? own : labelOf(control));
}
function standInline(menu) {
  const hide = () => {
    if (matches(menu, PALETTE)) closest(menu, "dialog")?.close();
  };
  return { isOpen: true, show: () => void 0, toggle: () => void 0, hide };
}
function createMenu(menu, options, lifetime) {
  const isInline = matches(menu, ".Menu--inline");
  const hooks = /* @__PURE__ */ new Map();
  let opener;
  function runHooks(name) {
    for (const [key, addOn] of addOns) {
      if (!hooks.has(key)) hooks.set(key, addOn(menu, api, options, lifetime));
      hooks.get(key)?.[name]?.();
    }
  }
  function sync() {
    if (!popup.isOpen) return;
    runHooks("update");
    if (!matches(menu, PALETTE)) addRolesAndNames(menu, opener);
    if (!isInline && isFocusLost()) focusStart(menu);
  }
  function select(control) {
    const detail = { value: valueOf(control), item: closest(control, ROWS), path: pathTo(control) };
    if (!isAllowed(menu, "select.menu", detail)) return false;
    if (!matches(control, "[type=checkbox]")) {
      popup.hide();
    } else if (options().resetOnSelect) {
      runHooks("reset");
      sync();
      focusStart(menu);
    }
    return true;
  }
  function selectInput(input) {
    if (input.checkValidity()) select(input);
    else setMessage(input, input.validationMessage);
  }
  function listen(signal) {
    on(menu, "keydown", signal, (event) => {
      if (isTaken(event) || closest(event.target, ".Menu") !== menu || matches(menu, PALETTE)) return;
      if (handleKey(menu, event, { hide: popup.hide, selectInput })) event.preventDefault();
    });
    on(menu, "focusin", signal, ({ target }) => {
      if (matches(target, ITEMS)) setTabStop(menu, target);
    });
    on(menu, "input", signal, ({ target }) => {
      if (closest(target, ".MenuInput")) setMessage(target, "");
    });
  }
  function enter(signal, trigger) {
    listen(signal);
    onAbort(signal, () => runHooks("reset"));
    opener = trigger;
    runHooks("update");
    addRolesAndNames(menu, opener);
    if (options().manageFocus) focusStart(menu);
  }
  function restore(trigger) {
    opener = trigger;
    runHooks("restore");
    sync();
  }
  function press(event) {
    const control = closest(event.target, ITEMS);
    if (!control || matches(control, `${TEXT_FIELDS},[data-x-submenu]`)) return;
    if (matches(control, DISABLED) || !select(control)) event.preventDefault();
  }
  const goBack = () => api.back?.() ?? false;
  const leavesFocus = () => !options().manageFocus;
  const popup = isInline ? standInline(menu) : createPopup({ name: "menu", popup: menu, options, lifetime, enter, restore, goBack, leavesFocus });
  const api = {
    get isOpen() {
      return popup.isOpen;
    },
    get highlighted() {
      return query(menu, `:is(${ROWS}):is(:focus-within,.is-highlighted)`);
    },
    get selected() {
      return queryAll(menu, ".MenuItem :checked").map((input) => input.value);
    },
    get path() {
      return pathTo(currentLevel(menu));
    },
    get hasVisibleItems() {
      return visible(menu, ROWS).length > 0;
    },
    show: popup.show,
    hide: popup.hide,
    toggle: popup.toggle,
    sync,
    press
  };
  runHooks("reset");
  if (isInline) {
    listen(lifetime);
    onMorph(menu, lifetime, restore);
  }
  return api;
}
export {
  addOns,
  createMenu
};
//# sourceMappingURL=instance.js.map
