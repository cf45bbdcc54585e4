import { attributeOf, rootOf, setAttributes } from "./dom.js";
function idOf(element) {
  return attributeOf(element, "id") ?? "";
}
function isGeneratedId(id) {
  return /^x-\d{6}/.test(id);
}
function randomName() {
  return `x-${Math.random().toFixed(12).slice(2)}`;
}
function ensureId(element) {
  const id = idOf(element);
  const isCopy = isGeneratedId(id) && isTakenByAnother(element, id);
  if (id === "" || isCopy) setAttributes(element, { id: randomName() });
  return idOf(element);
}
function isTakenByAnother(element, id) {
  const root = rootOf(element);
  const isInTree = root instanceof Document || root instanceof ShadowRoot;
  return isInTree && root.getElementById(id) !== element;
}
function idsIn(element, attribute) {
  return attributeOf(element, attribute)?.match(/\S+/g) ?? [];
}
function pointAt(element, attribute, target) {
  const isAuthors = idsIn(element, attribute).some(
    (id) => !isGeneratedId(id) && rootOf(element).getElementById(id) !== null
  );
  if (target && !isAuthors) setAttributes(element, { [attribute]: ensureId(target) });
}
function setDescribedBy(element, id, isListed) {
  const ids = idsIn(element, "aria-describedby");
  if (ids.includes(id) === isListed) return;
  const next = isListed ? [...ids, id] : ids.filter((other) => other !== id);
  setAttributes(element, { "aria-describedby": next.length > 0 ? next.join(" ") : null });
}
export {
  ensureId,
  idOf,
  idsIn,
  isGeneratedId,
  pointAt,
  randomName,
  setDescribedBy
};
//# sourceMappingURL=ids.js.map
