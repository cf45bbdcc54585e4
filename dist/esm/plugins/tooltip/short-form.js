import { labelsOf } from "../../behaviors/fields/labels.js";
import { scopeClassAt } from "../../behaviors/page/scope.js";
import {
  addAttributes,
  attributeOf,
  closest,
  createElement,
  matches,
  native,
  parentOf,
  query,
  rootOf,
  setAttributes,
  textOf
} from "../../core/dom.js";
import { onAbort } from "../../core/events.js";
import { ensureId, setDescribedBy } from "../../core/ids.js";
const SHORT_FORM = "[data-x-tooltip]";
const CONTROLS = "a[href],button,input:not([type=hidden]),select,textarea,[tabindex]";
function shortTextOf(host) {
  return attributeOf(host, "data-x-tooltip")?.trim() ?? "";
}
function hasText(node) {
  if (node instanceof Comment || matches(node, "[aria-hidden=true],select,textarea")) return false;
  const hasElements = node instanceof Element && native(node).firstElementChild !== null;
  return hasElements ? Array.from(native(node).childNodes).some(hasText) : textOf(node) !== "";
}
function hasOwnName(element) {
  return matches(
    element,
    "[aria-label]:not([data-oriel-named]),[aria-labelledby],[alt],input[type=submit],input[type=button]"
  ) || hasText(element) || labelsOf(element).length > 0 || query(element, '[aria-label],[alt]:not([alt=""])') !== null;
}
function subjectOf(host) {
  return matches(host, CONTROLS) ? host : query(host, `:is(${CONTROLS}):not(${SHORT_FORM})`) ?? host;
}
function exposeShortForm(host) {
  const subject = subjectOf(host);
  const given = shortTextOf(host);
  const text = given === "" ? null : given;
  if (hasOwnName(subject)) {
    if (attributeOf(subject, "data-oriel-named") !== null) {
      setAttributes(subject, { "aria-label": null, "data-oriel-named": null });
    }
    setAttributes(subject, { "aria-description": text === attributeOf(subject, "aria-label") ? null : text });
  } else {
    setAttributes(subject, { "aria-label": text, "aria-description": null, "data-oriel-named": true });
    if (matches(subject, "span,div,i,svg")) addAttributes(subject, { role: "img" });
  }
}
function renderShortForm(host, signal) {
  const tip = createElement(
    "span",
    { class: "Tooltip", role: "tooltip", dir: getComputedStyle(host).direction, "data-oriel-generated": true },
    shortTextOf(host),
    createElement("span", { class: "Tooltip__arrow" })
  );
  const homes = `dialog,[popover],[data-x-theme],main,body,.${scopeClassAt(host)}`;
  native(closest(parentOf(host), homes) ?? rootOf(host)).append(tip);
  const subject = subjectOf(host);
  const id = ensureId(tip);
  setDescribedBy(subject, id, matches(subject, "[aria-description]"));
  onAbort(signal, () => {
    setDescribedBy(subject, id, false);
    tip.remove();
  });
  return tip;
}
export {
  SHORT_FORM,
  exposeShortForm,
  renderShortForm,
  shortTextOf
};
//# sourceMappingURL=short-form.js.map
