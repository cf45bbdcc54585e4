import { matches, native } from "../core/dom.js";
import { withHtmx } from "./markup.js";
function sendsItself(control) {
  return matches(control, `${withHtmx("get", "post", "put", "patch", "delete", "action")},[up-href]`);
}
function introduce(element) {
  window.htmx?.process(element);
  void window.up?.hello(element);
}
function isLibrarysTemplate(template) {
  const directive = /^(x|v|up|hx)-|^data-x-(if|for|teleport)$|[:#]|-target$|^shadowroot/;
  return template.getAttributeNames().some((name) => directive.test(name));
}
function hasDirective(element, name) {
  return native(element).getAttributeNames().some((attribute) => attribute.split(".")[0] === `wire:${name}`);
}
function isFilledByHost(field) {
  return hasDirective(field, "model");
}
export {
  hasDirective,
  introduce,
  isFilledByHost,
  isLibrarysTemplate,
  sendsItself
};
//# sourceMappingURL=directives.js.map
