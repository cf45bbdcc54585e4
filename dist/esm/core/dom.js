const rootOf = (node) => node.getRootNode();
const query = (scope, selector) => scope.querySelector(selector);
const queryAll = (scope, selector) => [
  ...scope.querySelectorAll(selector)
];
const setAttributes = (element, attributes) => {
  for (const name in attributes) {
    const value = attributes[name];
    if (value == null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, value);
  }
};
const addAttributes = (element, attributes) => {
  for (const name in attributes) {
    setAttributes(element, { [name]: element.getAttribute(name) ?? attributes[name] });
  }
};
const ensureId = (element) => element.id ||= `x-${Math.random()}`.replace(".", "");
const createElement = (tag, attributes, ...children) => {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
};
const setDescribedBy = (element, id, isListed) => {
  const ids = element.getAttribute("aria-describedby")?.match(/\S+/g) ?? [];
  if (ids.includes(id) === isListed) return;
  const next = isListed ? [...ids, id] : ids.filter((other) => other !== id);
  setAttributes(element, { "aria-describedby": next.join(" ") || null });
};
export {
  addAttributes,
  createElement,
  ensureId,
  query,
  queryAll,
  rootOf,
  setAttributes,
  setDescribedBy
};
//# sourceMappingURL=dom.js.map
