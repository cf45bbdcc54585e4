import { createSpriteIcon } from "../../../behaviors/page/icons.js";
import { createElement, createPart, native, onlyIf, query, queryAll, setAttributes } from "../../../core/dom.js";
import { ensureId } from "../../../core/ids.js";
import { attempt, warn } from "../../../core/warn.js";
import { addOns } from "../instance.js";
function runsScript(href) {
  return ["javascript:", "data:", "vbscript:"].includes(attempt(() => new URL(href).protocol) ?? "");
}
function createControl(menu, item) {
  const { label = "", type, value, href = "", target, name } = item;
  const isRefused = runsScript(href);
  if (isRefused) warn("menu", menu, `the address of "${label}" would run script, and is refused`);
  const field = { name, value: value ?? label, disabled: onlyIf(item.disabled === true || isRefused) };
  if (type !== void 0) {
    return createElement("label", {}, createElement("input", { ...field, type, checked: onlyIf(item.checked) }));
  }
  if (href === "" || field.disabled) return createElement("button", { ...field, type: "button" });
  return createElement("a", { href, target, "data-x-value": value });
}
function createInput({ label = "", name, value, placeholder, disabled }) {
  const input = createElement("input", { name, value, placeholder, disabled: onlyIf(disabled) });
  return createPart(
    "MenuInput",
    createElement("label", { class: "MenuInput__prefix", for: ensureId(input) }, label),
    input
  );
}
function createItem(menu, item) {
  const { label = "", type, icon, description, items, id } = item;
  const children = items?.map((child) => createItem(menu, child)) ?? [];
  if (type === "divider") return createPart("MenuDivider");
  if (type === "group") return createPart("MenuGroup", createPart("MenuGroup__title", label), ...children);
  if (type === "input") return createInput(item);
  const element = createControl(menu, item);
  setAttributes(element, {
    class: item.danger === true ? "MenuItem MenuItem--danger" : "MenuItem",
    "data-x-keywords": item.keywords
  });
  if (icon !== void 0) element.append(createSpriteIcon(icon, "MenuItem__icon"));
  element.append(label);
  if (description !== void 0) element.append(createElement("span", { class: "MenuItem__description" }, description));
  if (items) {
    const level = createElement("div", { class: "MenuLevel", id }, createPart("MenuContent", ...children));
    setAttributes(element, { "data-x-submenu": ensureId(native(menu).appendChild(level)) });
  }
  return element;
}
function addSetItems(menu, api) {
  api.setItems = (tree) => {
    for (const level of queryAll(menu, ".MenuLevel")) native(level).remove();
    const content = query(menu, ".MenuContent") ?? native(menu).appendChild(createPart("MenuContent"));
    native(content).replaceChildren(...tree.map((item) => createItem(menu, item)));
    api.sync();
  };
  return {};
}
const MenuItems = {
  name: "menuItems",
  listen() {
    addOns.set("items", addSetItems);
  }
};
export {
  MenuItems
};
//# sourceMappingURL=items.js.map
