import { withholdPresses } from "../../behaviors/actions/presses.js";
import { DISABLED } from "../../behaviors/actions/triggers.js";
import { whenReported } from "../../behaviors/fields/reports.js";
import { focusFirst } from "../../behaviors/focus/focus.js";
import { isUpOrDown } from "../../behaviors/focus/keys.js";
import { connectTriggers, listenToTriggers } from "../../behaviors/overlays/popup-wiring.js";
import { closest, matches } from "../../core/dom.js";
import { swallow } from "../../core/events.js";
import { defineInstances } from "../../core/instances.js";
import { GENERATED } from "../../core/morph.js";
import { BEFORE_TRIGGERS } from "../../core/plugin.js";
import { targetOf } from "../../core/target.js";
import { createMenu } from "./instance.js";
import { setMessage } from "./message.js";
import { schema } from "./options.js";
import { focusStart, itemsOf, pathTo } from "./parts.js";
const MENUS = `.Menu:not(${GENERATED})`;
const TRIGGERS = "[data-x-toggle=menu],[data-x-dismiss=menu]";
const menus = defineInstances("menu", MENUS, schema, createMenu);
function openByArrow(trigger, event) {
  const menu = isUpOrDown(event) && !matches(trigger, DISABLED) ? targetOf("menu", trigger) : null;
  if (!menu) return;
  event.preventDefault();
  menus.getOrCreateInstance(menu)?.show(trigger);
  if (event.key === "ArrowUp") focusFirst(itemsOf(menu).reverse());
  else focusStart(menu);
}
function revealInvalid(menu, event) {
  if (!matches(menu, MENUS)) return;
  const input = event.target;
  const instance = menus.getOrCreateInstance(menu);
  instance?.show?.();
  instance?.goTo?.(pathTo(input).at(-1));
  if (!closest(input, ".MenuInput")) return;
  setMessage(input, input.validationMessage);
  input.focus();
}
const Menu = {
  ...menus,
  markup: `${TRIGGERS},${MENUS}`,
  clicks: TRIGGERS,
  attributeFilter: ["aria-expanded", "role"],
  connect: {
    ...connectTriggers("menu", "menu"),
    ".Menu:popover-open": (menu) => menus.getInstance(menu)?.sync(),
    ".Menu--inline": (menu) => menus.getOrCreateInstance(menu)?.sync()
  },
  listen(delegate) {
    listenToTriggers(delegate, menus, MENUS);
    delegate("click", ".Menu", (menu, event) => menus.getInstance(menu)?.press(event), BEFORE_TRIGGERS);
    for (const name of ["click", "auxclick"]) {
      delegate(name, "a.MenuItem[disabled]", (_link, event) => swallow(event), BEFORE_TRIGGERS);
    }
    withholdPresses(delegate, `a.MenuItem:is(${DISABLED})`);
    delegate("keydown", "[data-x-toggle=menu]", openByArrow);
    delegate("invalid", ".Menu,dialog", whenReported(revealInvalid));
  }
};
export {
  Menu,
  menus
};
//# sourceMappingURL=menu.js.map
