import { createIcon } from "../../behaviors/page/icons.js";
import { closest, createElement, matches, query } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { GENERATED } from "../../core/morph.js";
const BOXES = ".FileDrop";
const BARE_INPUTS = `input[type=file][data-x-toggle=fileDrop]:not(${BOXES} *)`;
const OWN_BOXES = `${BOXES}:not(${GENERATED})`;
const HOSTS = `${OWN_BOXES},${BARE_INPUTS}`;
const UPLOAD = "M12 3v12m5-7-5-5-5 5m14 7v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4";
function inputOf(host) {
  return host instanceof HTMLInputElement ? host : host && query(host, "input[type=file]");
}
function hostOf(element) {
  const box = closest(element, BOXES);
  return matches(box, GENERATED) ? box?.previousElementSibling ?? null : box ?? element;
}
function createBox(input) {
  const prompt = createElement("span", { class: "FileDrop__prompt" });
  const element = createElement("span", { class: "FileDrop", "aria-hidden": true }, createIcon(UPLOAD), prompt);
  on(element, "click", void 0, (event) => {
    event.preventDefault();
    input.focus();
    input.click();
  });
  return { element, prompt };
}
export {
  BARE_INPUTS,
  BOXES,
  HOSTS,
  OWN_BOXES,
  createBox,
  hostOf,
  inputOf
};
//# sourceMappingURL=box.js.map
