import { format } from "../../behaviors/page/format.js";
import { CLOSE, createIconButton } from "../../behaviors/page/icons.js";
import { closest, createElement, onlyIf, queryAll, setAttributes } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { languageOf } from "../../core/languages.js";
import { endingOf } from "./accept.js";
import { keyOf, nameOf } from "./files.js";
import { addPreview } from "./preview.js";
import { formatSize } from "./size.js";
const LONGEST_ENDING = 4;
function createList(host, remove) {
  const [listTag, itemTag] = closest(host, "p") ? ["span", "span"] : ["ul", "li"];
  const element = createElement(listTag, { class: "FileDrop__list", role: "list" });
  let rows = /* @__PURE__ */ new Map();
  let shown = { files: [], refusals: [], style: "" };
  function styleOf({ removeLabel, previews }) {
    return [languageOf(host), removeLabel, previews].join();
  }
  function createItem(className, ...children) {
    return createElement(itemTag, { class: className, role: "listitem" }, ...children);
  }
  function createRow(file, { removeLabel, previews }) {
    const ending = endingOf(file);
    const tile = createElement("span", {
      class: "FileDrop__tile",
      "aria-hidden": true,
      "data-oriel-ending": ending.length > LONGEST_ENDING ? "" : ending
    });
    if (previews) addPreview(tile, file);
    const button = createIconButton(CLOSE, format(removeLabel, { name: nameOf(file) }), "Button--small");
    on(button, "click", void 0, ({ detail }) => {
      if (detail < 2) remove(file);
    });
    return createItem(
      "FileDrop__file",
      tile,
      createElement("bdi", { class: "FileDrop__name" }, nameOf(file)),
      createElement("bdi", { class: "FileDrop__size" }, formatSize(file.size, languageOf(host))),
      button
    );
  }
  function buttons() {
    return queryAll(element, "button");
  }
  function show(files, refusals, options) {
    const before = styleOf(options) === shown.style ? rows : void 0;
    shown = { files, refusals, style: styleOf(options) };
    rows = /* @__PURE__ */ new Map();
    const items = files.map((file) => {
      const key = keyOf(file);
      const row = (rows.has(key) ? void 0 : before?.get(key)) ?? createRow(file, options);
      rows.set(key, row);
      return row;
    });
    element.replaceChildren(...items, ...refusals.map((refusal) => createItem("FileDrop__refusal", refusal)));
  }
  return {
    element,
    buttons,
    show,
    update(options, isDisabled) {
      if (styleOf(options) !== shown.style) show(shown.files, shown.refusals, options);
      for (const button of buttons()) setAttributes(button, { disabled: onlyIf(isDisabled) });
    }
  };
}
export {
  createList
};
//# sourceMappingURL=list.js.map
