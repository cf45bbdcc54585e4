import { createElement, setAttributes } from "../../core/dom.js";
const SVG = "http://www.w3.org/2000/svg";
const CLOSE = "M18 6 6 18M6 6l12 12";
function createSvg(attributes, tag, content) {
  const icon = document.createElementNS(SVG, "svg");
  setAttributes(icon, { ...attributes, "aria-hidden": true });
  setAttributes(icon.appendChild(document.createElementNS(SVG, tag)), content);
  return icon;
}
function createIcon(shape) {
  return createSvg({ class: "Icon", viewBox: "0 0 24 24" }, "path", { d: shape });
}
function createSpriteIcon(href, className) {
  return createSvg({ class: `Icon ${className}` }, "use", { href });
}
function createIconButton(shape, label, className = "") {
  const classes = `Button Button--tertiary Button--square ${className}`.trim();
  return createElement("button", { type: "button", class: classes, "aria-label": label }, createIcon(shape));
}
export {
  CLOSE,
  createIcon,
  createIconButton,
  createSpriteIcon
};
//# sourceMappingURL=icons.js.map
