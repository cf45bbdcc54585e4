import { focusedNear } from "../../behaviors/focus/focus.js";
import { isTaken } from "../../behaviors/focus/keys.js";
import { format } from "../../behaviors/page/format.js";
import { createStatus, REGION_DELAY } from "../../behaviors/page/status.js";
import { closest, contains } from "../../core/dom.js";
import { on } from "../../core/events.js";
import { parseDay } from "./days.js";
import { markDays } from "./grid.js";
import { dayAfterKey } from "./keys.js";
import { nameOf } from "./locale.js";
import { dayIn, describe, firstWeekdayIn, freeSides, write } from "./model.js";
import { createMonthsView, onRoomChange } from "./months.js";
import { createPresets } from "./presets.js";
import { canPick, canStart, choiceFor, spanAfter } from "./rules.js";
import { createTimes } from "./times.js";
function outlineOf({ sides, options, language }) {
  const outlines = sides.map((side) => ({
    ...side,
    input: side.input.required,
    value: side.isLocked && side.value,
    // A framework may keep the `value` attribute, from which steps count, equal to the value.
    base: side.base % side.step
  }));
  return JSON.stringify([outlines, options, language]);
}
function createCalendar(element, model, signal, close) {
  const status = createStatus();
  const months = createMonthsView(() => model, mark, say);
  let times;
  let pending;
  function say(text) {
    status.textContent = text;
  }
  function isOpen(day) {
    return canPick(model, day, pending);
  }
  function mark(reach = months.cursor) {
    const { cells, cursor } = months;
    if (pending === void 0) return markDays(cells, isOpen, cursor, model.chosen);
    markDays(cells, isOpen, cursor, [pending, pending], [pending, reach > pending && isOpen(reach) ? reach : pending]);
  }
  function draw() {
    const hadFocus = contains(element, focusedNear(element));
    const hasTime = model.sides.some((side) => side.hasTime);
    times = hasTime ? createTimes(model, (choice) => write(model, choice), close) : void 0;
    const presets = createPresets(model, complete, hasTime ? close : void 0);
    element.replaceChildren(months.renewHeader(), months.element, ...times ? [times.element] : [], presets, status);
    months.fit();
    if (hadFocus) months.focus();
  }
  function setPending(day) {
    pending = day;
    say(day === void 0 ? "" : format(model.options.startMessage, { date: nameOf(day, model.language) }));
    mark();
  }
  function complete(span) {
    const choice = span ? choiceFor(model, span, times?.read()) : [];
    if (!choice) return;
    setPending(void 0);
    if (span) say(describe(span, model.language));
    write(model, choice);
    if (!times || !span) close?.();
  }
  function pick(day) {
    if (!isOpen(day)) {
      if (day === pending) setPending(void 0);
      return;
    }
    months.moveTo(day);
    months.focus();
    const span = spanAfter(model, day, pending);
    if (span) complete(span);
    else setPending(day);
  }
  function onKey(event) {
    const day = dayUnder(event);
    if (day === void 0 || isTaken(event)) return;
    const target = dayAfterKey(event, day, firstWeekdayIn(model));
    if (target !== void 0) {
      months.moveTo(target);
      months.focus();
    } else if (event.key === "Enter" || event.key === " ") {
      if (!event.repeat) pick(day);
    } else if (event.key === "Escape" && !close && pending !== void 0) {
      setPending(void 0);
    } else {
      return;
    }
    event.preventDefault();
  }
  on(months.element, "keydown", signal, onKey);
  on(months.element, "pointerover", signal, (event) => {
    if (pending !== void 0) mark(dayUnder(event));
  });
  on(element, "click", signal, (event) => {
    if (!closest(event.target, ".Calendar__time")) event.preventDefault();
    const day = dayUnder(event);
    if (day !== void 0) pick(day);
  });
  draw();
  onRoomChange(close ? document.documentElement : element.parentElement, signal, months.fit);
  return {
    update(next) {
      const before = model;
      model = next;
      const hasNewChoice = String(next.chosen) !== String(before.chosen);
      if (hasNewChoice || freeSides(next).length < 2) pending = void 0;
      const isCursorChosen = next.chosen?.includes(months.cursor) === true;
      months.moveTo(hasNewChoice && !isCursorChosen ? next.chosen?.[0] ?? months.cursor : months.cursor);
      times?.update(next);
      if (outlineOf(next) !== outlineOf(before)) draw();
    },
    enter(field) {
      const [start, end] = freeSides(model);
      const first = start && field === end?.input ? dayIn(start) : void 0;
      months.moveTo(parseDay(field.value) ?? months.cursor);
      if (first !== void 0 && canStart(model, first)) setPending(first);
      months.focus();
      setTimeout(() => status.append(` ${model.options.keysMessage}`), REGION_DELAY);
    }
  };
}
function dayUnder({ target }) {
  return parseDay(closest(target, "[data-oriel-day]")?.dataset.orielDay ?? "");
}
export {
  createCalendar
};
//# sourceMappingURL=calendar.js.map
