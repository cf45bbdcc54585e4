import { createElement, ensureId, query, queryAll } from "../../../core/dom.js";
import { addOns } from "../instance.js";
import { createPart } from "../elements.js";
const createItems = (menu, tree) => tree.map(({ label = "", type, value, href, description, name, checked, disabled, danger, items, id }) => {
  const children = items ? createItems(menu, items) : [];
  if (type === "divider") return createPart("MenuDivider");
  if (type === "group") return createPart("MenuGroup", createPart("MenuGroup__title", label), ...children);
  const control = { name, value: value ?? label, disabled: disabled || null };
  const level = items && menu.appendChild(createElement("div", { class: "MenuLevel", id }, createPart("MenuContent", ...children)));
  const isLink = href && !disabled;
  return createElement(
    type ? "label" : isLink ? "a" : "button",
    {
      class: `MenuItem${danger ? " MenuItem--danger" : ""}`,
      "data-x-submenu": level && ensureId(level),
      ...!type && (isLink ? { href, "data-x-value": value } : { ...control, type: "button" })
    },
    type ? createElement("input", { ...control, type, checked: checked || null }) : "",
    label,
    description ? createElement("span", { class: "MenuItem__description" }, description) : ""
  );
});
const addSetItems = (menu, api) => {
  api.setItems = (tree) => {
    for (const level of queryAll(menu, ".MenuLevel")) level.remove();
    const content = query(menu, ".MenuContent") ?? menu.appendChild(createPart("MenuContent"));
    content.replaceChildren(...createItems(menu, tree));
    api.sync();
  };
  return {};
};
const MenuItems = {
  name: "menuItems",
  listen: () => addOns.add(addSetItems)
};
export {
  MenuItems
};
//# sourceMappingURL=items.js.map
