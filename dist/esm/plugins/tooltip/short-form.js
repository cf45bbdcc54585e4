import { scopeClassAt } from "../../behaviors/scope.js";
import {
  addAttributes,
  createElement,
  ensureId,
  query,
  rootOf,
  setAttributes,
  setDescribedBy
} from "../../core/dom.js";
import { onAbort } from "../../core/events.js";
const SHORT_FORM = "[data-x-tooltip]";
const GENERATED = "[data-x-element=tooltip]";
const textOf = (host) => host.getAttribute("data-x-tooltip")?.trim() ?? "";
const hasText = (node) => {
  if (node.matches?.("[aria-hidden=true],select,textarea") ?? node instanceof Comment) return false;
  return node.firstElementChild ? [...node.childNodes].some(hasText) : node.textContent?.trim();
};
const hasOwnName = (host) => hasText(host) || host.matches("[aria-label]:not([data-x-named]),[aria-labelledby],[alt],input:is([type=submit],[type=button])") || host.labels?.[0] || query(host, '[aria-label],[alt]:not([alt=""])');
const wireShortForm = (host) => {
  const text = textOf(host) || null;
  if (hasOwnName(host)) {
    if (host.hasAttribute("data-x-named")) setAttributes(host, { "aria-label": null, "data-x-named": null });
    setAttributes(host, { "aria-description": text === host.getAttribute("aria-label") ? null : text });
  } else {
    setAttributes(host, { "aria-label": text, "aria-description": null, "data-x-named": true });
    if (host.matches("span,div,i,svg")) addAttributes(host, { role: "img" });
  }
};
const renderShortForm = (host, signal) => {
  const tip = createElement(
    "span",
    { class: "Tooltip", role: "tooltip", dir: getComputedStyle(host).direction, "data-x-element": "tooltip" },
    textOf(host),
    createElement("span", { class: "Tooltip__arrow" })
  );
  const homes = `dialog,[popover],[data-x-theme],main,body,.${scopeClassAt(host)}`;
  (host.parentElement?.closest(homes) ?? rootOf(host)).append(tip);
  setDescribedBy(host, ensureId(tip), host.matches("[aria-description]"));
  onAbort(signal, () => {
    setDescribedBy(host, tip.id, false);
    tip.remove();
  });
  return tip;
};
export {
  GENERATED,
  SHORT_FORM,
  renderShortForm,
  textOf,
  wireShortForm
};
//# sourceMappingURL=short-form.js.map
