import { isConnected, matches, parentOf, setAttributes } from "../../core/dom.js";
import { randomName } from "../../core/ids.js";
const INSET = 4;
const names = /* @__PURE__ */ new WeakMap();
const unanchored = /* @__PURE__ */ new WeakMap();
let styleObserver;
let sizeObserver;
function restoreName(field) {
  const { style } = field;
  const name = names.get(field) ?? "";
  if (style.getPropertyValue("anchor-name") !== name) style.setProperty("anchor-name", name);
}
function anchor(field, button) {
  const name = names.get(field) ?? `--${randomName()}`;
  names.set(field, name);
  restoreName(field);
  button.style.setProperty("position-anchor", name);
  styleObserver ??= new MutationObserver((records) => records.forEach(({ target }) => restoreName(target)));
  styleObserver.observe(field, { attributeFilter: ["style"] });
}
function isAstray([field, button]) {
  if (field.offsetWidth === 0 || button.offsetWidth === 0) return false;
  const left = button.offsetLeft - field.offsetLeft;
  const right = field.offsetWidth - button.offsetWidth - left;
  const top = button.offsetTop - field.offsetTop;
  const bottom = field.offsetHeight - button.offsetHeight - top;
  return [Math.min(left, right), top, bottom].some((distance) => Math.abs(distance - INSET) > 1);
}
function anchorAstray(entries, observer) {
  const pairs = new Set(entries.map(({ target }) => unanchored.get(target)));
  for (const pair of [...pairs].filter((one) => one !== void 0).filter(isAstray)) anchor(...pair);
  for (const { target } of entries) {
    if (!isConnected(target)) observer.unobserve(target);
  }
}
function anchorTo(field, button) {
  const parent = parentOf(field);
  if (!parent) return;
  setAttributes(parent, { "data-oriel-holds-picker": true });
  const isTaken = (unanchored.get(parent)?.[0] ?? field) !== field;
  if (names.has(field) || isTaken || !matches(parent, ".Field,p,div,li")) return anchor(field, button);
  const pair = [field, button];
  sizeObserver ??= new ResizeObserver(anchorAstray);
  for (const box of [field, parent]) {
    unanchored.set(box, pair);
    sizeObserver.observe(box);
  }
}
export {
  anchorTo
};
//# sourceMappingURL=anchor.js.map
