import { isTaken } from "../../behaviors/keys.js";
import { createPopup } from "../../behaviors/popup.js";
import { query, queryAll } from "../../core/dom.js";
import { emit, on, onAbort } from "../../core/events.js";
import { setTabStop, wireMenu } from "./aria.js";
import { handleKey } from "./keys.js";
import { setMessage } from "./message.js";
import { currentLevel, focusStart, ITEMS, labelOf, pathTo, ROWS, TEXT_FIELDS, visible } from "./parts.js";
const addOns = /* @__PURE__ */ new Set();
const createMenu = (menu, options, lifetime) => {
  let opener;
  const reset = () => hooks.forEach((hook) => hook.reset?.());
  const select = (control) => {
    const value = control.dataset.xValue ?? (control.value || (control.matches("input") ? "" : labelOf(control)));
    if (!emit(menu, "select.menu", { value, item: control.closest(ROWS), path: pathTo(control) }, true)) return false;
    if (control.type !== "checkbox") popup.hide();
    else if (options().resetOnSelect) {
      reset();
      api.sync();
      focusStart(menu);
    }
    return true;
  };
  const enter = (signal, trigger) => {
    on(menu, "keydown", signal, (event) => {
      if (isTaken(event) || event.target.closest(".Menu") !== menu) return;
      if (handleKey(menu, event, popup.hide, (input) => input.checkValidity() && select(input))) event.preventDefault();
    });
    on(menu, "focusin", signal, ({ target }) => target.matches(ITEMS) && setTabStop(menu, target));
    on(menu, "input", signal, ({ target }) => {
      if (target.matches(".MenuInput,.MenuInput *")) setMessage(target, "");
    });
    onAbort(signal, reset);
    opener = trigger;
    api.sync();
    if (options().manageFocus) focusStart(menu);
  };
  const popup = createPopup("menu", menu, options, lifetime, enter, () => api.back?.());
  const api = {
    get highlighted() {
      return query(menu, `:is(${ROWS}):focus-within`);
    },
    get selected() {
      return queryAll(menu, ".MenuItem :checked").map((input) => input.value);
    },
    get path() {
      return pathTo(currentLevel(menu));
    },
    get hasVisibleItems() {
      return !!visible(menu, ROWS)[0];
    },
    sync() {
      if (!popup.isOpen) return;
      hooks.forEach((hook) => hook.update?.());
      wireMenu(menu, opener);
      if (document.activeElement === document.body) focusStart(menu);
    },
    press(event) {
      const control = event.target.closest(ITEMS);
      if (!control || control.matches(`${TEXT_FIELDS},[data-x-submenu]`)) return;
      if (control.matches("[aria-disabled=true]") || !select(control)) event.preventDefault();
    }
  };
  const hooks = [...addOns].map((addOn) => addOn(menu, api, options));
  reset();
  return Object.setPrototypeOf(api, popup);
};
export {
  addOns,
  createMenu
};
//# sourceMappingURL=instance.js.map
