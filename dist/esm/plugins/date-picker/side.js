import { attributeOf, createElement, matches } from "../../core/dom.js";
import { parseGiven } from "../../core/options.js";
import { clamp, DAY_LENGTH, dayAt, hoursOf, toIso, toIsoMoment } from "./days.js";
import { limit } from "./options.js";
const ALL_TIME = [Date.parse("0001-01-01"), Date.parse("9999-12-31T23:59:59.999Z")];
function momentIn({ valueAsNumber }) {
  return Number.isNaN(valueAsNumber) ? void 0 : valueAsNumber;
}
function nativeMoment({ type }, text) {
  return text === "" ? void 0 : momentIn(createElement("input", { type, value: text }));
}
function boundsOf(iso, hasTime) {
  if (iso === "") return ALL_TIME;
  const moment = Date.parse(iso.includes("T") ? `${iso}Z` : iso);
  return hasTime && iso.includes("T") ? [moment, moment] : hoursOf(dayAt(moment));
}
function ownLimit(input, name) {
  return parseGiven("datePicker", input, name, attributeOf(input, name) ?? "", limit) ?? "";
}
function stepsOf(input, hasTime) {
  if (input.step.toLowerCase() === "any") return { step: hasTime ? 1e3 : DAY_LENGTH, base: 0 };
  const given = Number(input.step) > 0 ? Number(input.step) : void 0;
  const step = hasTime ? Math.ceil((given ?? 60) * 1e3) : Math.max(1, Math.round(given ?? 1)) * DAY_LENGTH;
  if (step === DAY_LENGTH && !hasTime) return { step, base: 0 };
  return { step, base: nativeMoment(input, input.min) ?? nativeMoment(input, input.defaultValue) ?? 0 };
}
function readSide(input, options, start = input) {
  const hasTime = input.type !== "date";
  const minima = [ownLimit(input, "min"), options.min];
  const maxima = [ownLimit(input.max === "" ? start : input, "max"), options.max];
  const followsSteps = input.step === "" && !hasTime && start.type === "date";
  return {
    input,
    hasTime,
    isLocked: matches(input, ":disabled,[readonly]"),
    value: momentIn(input),
    bounds: [
      Math.max(...minima.map((iso) => boundsOf(iso, hasTime)[0])),
      Math.min(...maxima.map((iso) => boundsOf(iso, hasTime)[1]))
    ],
    ...stepsOf(followsSteps ? start : input, hasTime)
  };
}
function slotsOn(side, day, room = ALL_TIME) {
  const { step, base, bounds, isLocked, value = NaN } = side;
  const [dawn, dusk] = hoursOf(day);
  const [from, to] = [Math.max(dawn, room[0]), Math.min(dusk, room[1])];
  if (isLocked) return value >= from && value <= to ? [value, value] : void 0;
  const first = base + Math.ceil((Math.max(from, bounds[0]) - base) / step) * step;
  const last = base + Math.floor((Math.min(to, bounds[1]) - base) / step) * step;
  return first <= last ? [first, last] : void 0;
}
function nearestSlot({ step }, slots, wanted) {
  return slots[0] + Math.round((clamp(wanted, slots) - slots[0]) / step) * step;
}
function textFor({ hasTime }, moment) {
  if (moment === void 0) return "";
  return hasTime ? toIsoMoment(moment) : toIso(dayAt(moment));
}
export {
  nativeMoment,
  nearestSlot,
  readSide,
  slotsOn,
  textFor
};
//# sourceMappingURL=side.js.map
