const IGNORED = "[data-x-ignore] *";
const pastFields = {
  get(form, key) {
    const member = Reflect.get(HTMLFormElement.prototype, key, form);
    return typeof member === "function" ? member.bind(form) : member;
  },
  set: (form, key, value) => Reflect.set(HTMLFormElement.prototype, key, value, form)
};
function native(target) {
  return target instanceof HTMLFormElement ? new Proxy(target, pastFields) : target;
}
function rootOf(node) {
  return native(node).getRootNode();
}
function parentOf(node) {
  return native(node).parentElement;
}
function isConnected(node) {
  return node != null && native(node).isConnected;
}
function contains(container, node) {
  return native(container).contains(node ?? null);
}
function matches(target, selector) {
  return target instanceof Element && native(target).matches(selector);
}
function closest(target, selector) {
  return target instanceof Element ? native(target).closest(selector) : null;
}
function queryEvery(scope, selector) {
  return Array.from(native(scope).querySelectorAll(selector));
}
function queryAll(scope, selector) {
  return queryEvery(scope, selector).filter((element) => !matches(element, IGNORED));
}
function query(scope, selector) {
  const first = native(scope).querySelector(selector);
  return matches(first, IGNORED) ? queryAll(scope, selector)[0] ?? null : first;
}
function textOf(node) {
  return node ? (native(node).textContent ?? "").trim() : "";
}
function attributeOf(element, name) {
  return native(element).getAttribute(name);
}
function setAttributes(element, attributes) {
  for (const name in attributes) {
    const value = attributes[name];
    if (value == null) native(element).removeAttribute(name);
    else if (attributeOf(element, name) !== String(value)) native(element).setAttribute(name, String(value));
  }
}
function addAttributes(element, attributes) {
  for (const name in attributes) {
    if (attributeOf(element, name) === null) setAttributes(element, { [name]: attributes[name] });
  }
}
function onlyIf(isPresent) {
  return isPresent === true ? true : null;
}
function createElement(tag, attributes, ...children) {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}
function createPart(className, ...children) {
  return createElement("div", { class: className }, ...children);
}
export {
  IGNORED,
  addAttributes,
  attributeOf,
  closest,
  contains,
  createElement,
  createPart,
  isConnected,
  matches,
  native,
  onlyIf,
  parentOf,
  query,
  queryAll,
  queryEvery,
  rootOf,
  setAttributes,
  textOf
};
//# sourceMappingURL=dom.js.map
