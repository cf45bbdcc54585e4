import { onTrigger } from "../../../behaviors/actions/triggers.js";
import { createBack, createTitle } from "../../../behaviors/lists/elements.js";
import { inlineStep } from "../../../behaviors/lists/navigation.js";
import {
  attributeOf,
  closest,
  contains,
  createPart,
  isConnected,
  matches,
  native,
  onlyIf,
  query,
  queryAll,
  setAttributes
} from "../../../core/dom.js";
import { emit } from "../../../core/events.js";
import { ensureId, idOf } from "../../../core/ids.js";
import { GENERATED } from "../../../core/morph.js";
import { readOptions } from "../../../core/options.js";
import { byId, byReference } from "../../../core/target.js";
import { warn } from "../../../core/warn.js";
import { menus } from "../menu.js";
import { levelSchema } from "../options.js";
import { currentLevel, focusStart, labelOf, levelsTo, openers, TEXT_FIELDS } from "../parts.js";
import { authored, register } from "./register.js";
const OPENERS = "[data-x-submenu]";
function levelOf(item) {
  const reference = attributeOf(item, "data-x-submenu") ?? "";
  const level = byReference(item, reference);
  const isLoop = level !== null && levelsTo(item).includes(level);
  if (level && !isLoop && matches(level, ".MenuLevel") && contains(closest(item, ".Menu") ?? item, level)) return level;
  warn("menu", item, `data-x-submenu="${reference}" ${isLoop ? "forms a loop" : "matches no .MenuLevel"}`);
  return void 0;
}
function completeHeader(level, menuOptions) {
  const { backLabel, hideBack } = readOptions("menu", levelSchema, level, menuOptions);
  if (!query(level, ":scope>.MenuHeader")) native(level).prepend(createPart("MenuHeader"));
  const header = query(level, ":scope>.MenuHeader") ?? level;
  const opener = openers.get(level);
  if (opener && !query(header, ".MenuHeader__title")) native(header).prepend(createTitle(labelOf(opener)));
  if (!hideBack && !query(header, ".MenuBack")) native(header).prepend(createBack(backLabel));
  for (const back of queryAll(header, `.MenuBack${GENERATED}`)) setAttributes(back, { "aria-label": backLabel });
}
function addLevels(menu, api, options) {
  let shownId = "";
  function show(level) {
    shownId = level ? idOf(level) : "";
    for (const other of queryAll(menu, ".MenuLevel")) {
      setAttributes(other, { "data-oriel-current": onlyIf(other === level) });
    }
  }
  function update() {
    for (const item of queryAll(menu, OPENERS)) {
      const level2 = levelOf(item);
      if (!level2) continue;
      if (!isConnected(openers.get(level2))) openers.set(level2, item);
      const id = ensureId(level2);
      setAttributes(item, { "aria-haspopup": "menu", "aria-controls": id, "aria-expanded": api.path.includes(id) });
    }
    const level = currentLevel(menu);
    if (level) completeHeader(level, options());
  }
  function go(level, focus) {
    if (level === currentLevel(menu)) return;
    if (level) query(level, `.MenuHeader__title${GENERATED}`)?.remove();
    show(level);
    update();
    api.sync();
    if (options().manageFocus) focusStart(menu, focus);
    else if (matches(menu, ":focus-within")) native(menu).focus();
    emit(menu, "navigate.menu", { path: api.path });
  }
  api.goTo = (id = "") => {
    const level = id === "" ? null : byReference(menu, id);
    if (id === "" || matches(level, ".MenuLevel")) go(level);
    else warn("menu", menu, `${id} matches no .MenuLevel`);
  };
  api.back = () => {
    const level = currentLevel(menu);
    if (level) go(levelsTo(level).at(-2) ?? null, openers.get(level));
    return level !== null;
  };
  return { update, reset: () => show(null), restore: () => show(byId(menu, shownId)) };
}
function followItem(item) {
  const instance = menus.getInstance(closest(item, ".Menu"));
  if (!instance) return;
  if (matches(item, ".MenuBack")) {
    instance.back();
    return;
  }
  const level = levelOf(item);
  if (!level) return;
  openers.set(level, item);
  instance.goTo(ensureId(level));
}
function followArrow(menu, event) {
  const { target } = event;
  const isEditingText = matches(target, TEXT_FIELDS) && target.value !== "";
  const step = event.altKey || isEditingText ? 0 : inlineStep(event);
  if (step > 0 && matches(target, OPENERS)) {
    event.preventDefault();
    native(target).click();
  } else if (step < 0 && menus.getInstance(menu)?.back() === true) {
    event.preventDefault();
  }
}
const MenuLevels = {
  name: "menuLevels",
  markup: authored(`${OPENERS},.MenuLevel`),
  clicks: authored(OPENERS),
  listen(delegate, root) {
    register(root, "levels", addLevels);
    onTrigger(delegate, `${OPENERS},.MenuBack`, followItem);
    delegate("keydown", ".Menu", followArrow);
  }
};
export {
  MenuLevels
};
//# sourceMappingURL=levels.js.map
