import { createElement } from "../../core/dom.js";
const createPart = (name, ...children) => createElement("div", { class: name }, ...children);
const createBack = (label) => createElement("button", {
  type: "button",
  class: "Button Button--tertiary Button--square MenuBack",
  "aria-label": label
});
const createTitle = (title) => createElement("span", { class: "MenuHeader__title", "data-x-generated": true }, title);
export {
  createBack,
  createPart,
  createTitle
};
//# sourceMappingURL=elements.js.map
