import {
  addAttributes,
  attributeOf,
  closest,
  matches,
  onlyIf,
  queryAll,
  rootOf
} from "../../core/dom.js";
import { defineInstances } from "../../core/instances.js";
import { GENERATED, onMorph } from "../../core/morph.js";
import { flag, readOptions, text } from "../../core/options.js";
import { itemsOf } from "../../core/printed.js";
import { oncePerRound } from "../../core/round.js";
import { findTarget } from "../../core/target.js";
const KINDS = {
  select: "select",
  datePicker: "input:is([type=date],[type=datetime-local])",
  password: "input[type=password]:not(toggle-password *)",
  fileDrop: "input[type=file]:not(.FileDrop *,.InputGroup *,[hidden])"
};
const ALL_KINDS = Object.keys(KINDS);
const CONTROLS = `:is(${Object.values(KINDS).join()})`;
const BARE = `${CONTROLS}:not([data-x-toggle],.sr-only,${GENERATED} *)`;
const SCOPES = "[data-x-enhance]";
const SHORT_LIST = 10;
const DATE_PART = /(_day|_month|_year|\(\di\)]?)$/;
const kinds = {
  fallback: [],
  allowed: `true, false or any of ${ALL_KINDS.join(", ")}`,
  parse(given) {
    const isOn = flag(false).parse(given);
    if (isOn !== void 0) return isOn ? ALL_KINDS : [];
    const names = itemsOf(given.toLowerCase());
    const named = names.map((name) => ALL_KINDS.find((kind) => kind.toLowerCase() === name));
    return named.every((kind) => kind !== void 0) ? named : void 0;
  }
};
const schema = { enhance: kinds };
const kindsIn = oncePerRound((scope) => readOptions("form", schema, scope).enhance);
const fieldsWithOwnButton = oncePerRound(
  (root) => new Set(queryAll(root, `button[data-x-toggle=password]:not(${GENERATED})`).map(findTarget))
);
function isDatePart(select) {
  return DATE_PART.test(select.name) && matches(select, ":has(+select),select+*");
}
function attributesOfSelect(select) {
  if (isDatePart(select) || !select.multiple && select.size > 1) return void 0;
  const wishes = {
    search: flag(select.length > SHORT_LIST),
    chips: flag(true),
    create: flag(false),
    clearable: flag(false),
    drilldown: flag(false),
    source: text()
  };
  const { search, chips, create, clearable, drilldown, source } = readOptions("select", wishes, select);
  if (!(select.multiple || search || create || clearable || drilldown || source !== "")) return void 0;
  return {
    "data-x-search": onlyIf(search),
    "data-x-chips": onlyIf(chips && select.multiple),
    "data-x-toggle": "select"
  };
}
function attributesOf(control) {
  const scope = closest(control, `${SCOPES},form`) ?? control.form;
  if (!scope) return void 0;
  const kind = kindsIn(closest(scope, SCOPES) ?? scope).find((name) => matches(control, KINDS[name]));
  if (kind === void 0) return void 0;
  if (control instanceof HTMLSelectElement) return attributesOfSelect(control);
  if (kind === "password" && fieldsWithOwnButton(rootOf(control)).has(control)) return void 0;
  return { "data-x-toggle": kind };
}
const enhanced = defineInstances("enhance", CONTROLS, {}, (control, _options, lifetime) => {
  onMorph(control, lifetime, () => enhance(control));
  return {};
});
function enhance(control) {
  const attributes = attributeOf(control, "data-x-toggle") === null ? attributesOf(control) : void 0;
  if (!attributes) return;
  enhanced.getOrCreateInstance(control);
  addAttributes(control, attributes);
}
const Enhance = {
  name: "enhance",
  options: schema,
  markup: `${SCOPES},form[data-x-config*=enhance],meta[name=oriel-config][content*=enhance]`,
  attributeFilter: ["data-x-enhance"],
  connect: {
    [BARE]: enhance,
    [SCOPES]: (scope) => queryAll(scope, BARE).forEach(enhance)
  }
};
export {
  Enhance
};
//# sourceMappingURL=enhance.js.map
