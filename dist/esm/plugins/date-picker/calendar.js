import { focusedNear } from "../../behaviors/focus.js";
import { isTaken } from "../../behaviors/keys.js";
import { createStatus, format, REGION_DELAY } from "../../behaviors/status.js";
import { closest, contains } from "../../core/dom.js";
import { on, onAbort } from "../../core/events.js";
import { addMonths, clamp, countFrom, parseDay, startOfMonth, today } from "./days.js";
import { createMonth, createPart, markDays, TITLE } from "./grid.js";
import { createHeader } from "./header.js";
import { dayAfterKey } from "./keys.js";
import { nameOf } from "./locale.js";
import { describe } from "./model.js";
import { createPresets } from "./presets.js";
function outlineOf({ start, end, options, locale, limits }) {
  return JSON.stringify([start.required, end !== void 0, options, locale.toString(), limits]);
}
function createCalendar(element, model, choose, signal) {
  const months = createPart("months", {});
  const status = createStatus();
  const cells = /* @__PURE__ */ new Map();
  let header;
  let cursor = clamp(model.chosen?.[0] ?? today(), model.limits);
  let firstMonth = startOfMonth(cursor);
  let count = 1;
  let pending;
  function mark(reach = cursor) {
    if (pending === void 0) markDays(cells, model, cursor, model.chosen);
    else markDays(cells, model, cursor, [pending, pending], [pending, Math.max(pending, reach)]);
  }
  function focusCursor() {
    cells.get(cursor)?.focus();
  }
  function drawMonths() {
    const hadFocus = contains(months, focusedNear(element));
    const [min, max] = model.limits;
    firstMonth = clamp(firstMonth, [startOfMonth(cursor, 1 - count), startOfMonth(cursor)]);
    firstMonth = clamp(firstMonth, [startOfMonth(min), startOfMonth(max, 1 - count)]);
    cells.clear();
    months.replaceChildren(
      ...countFrom(0, count).map((index) => createMonth(startOfMonth(firstMonth, index), count === 1, model, cells))
    );
    header.draw(firstMonth, count);
    mark();
    if (hadFocus) focusCursor();
  }
  function fitMonths() {
    const usual = model.end ? 2 : 1;
    count = model.options.months > 0 ? model.options.months : usual;
    drawMonths();
    while (count > 1 && months.scrollWidth > months.clientWidth) {
      count--;
      drawMonths();
    }
  }
  function draw() {
    const hadFocus = contains(element, focusedNear(element));
    header = createHeader(model, turn);
    element.replaceChildren(header.element, months, createPresets(model, complete), status);
    fitMonths();
    if (hadFocus) focusCursor();
  }
  function moveTo(day) {
    cursor = clamp(day, model.limits);
    if (cursor >= firstMonth && cursor < startOfMonth(firstMonth, count)) mark();
    else drawMonths();
  }
  function turn(distance) {
    cursor = clamp(addMonths(cursor, distance), model.limits);
    firstMonth = startOfMonth(firstMonth, distance);
    drawMonths();
    status.textContent = nameOf(firstMonth, model.locale, TITLE);
  }
  function complete(span) {
    pending = void 0;
    status.textContent = span ? describe(span, model.locale) : "";
    mark();
    choose(span);
  }
  function begin(day) {
    pending = day;
    status.textContent = format(model.options.startMessage, { date: nameOf(day, model.locale) });
    mark();
  }
  function pick(day) {
    if (model.isExcluded(day)) return;
    moveTo(day);
    focusCursor();
    if (model.end && (pending === void 0 || day < pending)) begin(day);
    else complete([pending ?? day, day]);
  }
  function onKey(event) {
    const day = dayAt(event);
    if (day === void 0 || isTaken(event)) return;
    const target = dayAfterKey(event, day, model.firstWeekday);
    if (target !== void 0) {
      moveTo(target);
      focusCursor();
    } else if (event.key === "Enter" || event.key === " ") {
      if (!event.repeat) pick(day);
    } else if (event.key === "Escape" && model.options.inline && pending !== void 0) {
      pending = void 0;
      mark();
    } else {
      return;
    }
    event.preventDefault();
  }
  on(months, "keydown", signal, onKey);
  on(months, "pointerover", signal, (event) => mark(dayAt(event)));
  on(element, "click", signal, (event) => {
    event.preventDefault();
    const day = dayAt(event);
    if (day !== void 0) pick(day);
  });
  draw();
  onRoomChange(model.options.inline ? element.parentElement : document.documentElement, signal, fitMonths);
  return {
    update(next) {
      const before = model;
      model = next;
      const hasNewChoice = String(next.chosen) !== String(before.chosen);
      if (hasNewChoice) pending = void 0;
      const isCursorChosen = next.chosen?.includes(cursor) === true;
      moveTo(hasNewChoice && !isCursorChosen ? next.chosen?.[0] ?? cursor : cursor);
      if (outlineOf(next) !== outlineOf(before)) draw();
    },
    enter(field) {
      const first = parseDay(model.start.value);
      moveTo(parseDay(field.value) ?? cursor);
      if (field === model.end && first !== void 0 && !model.isExcluded(first)) begin(first);
      focusCursor();
      setTimeout(() => status.append(` ${model.options.keysMessage}`), REGION_DELAY);
    }
  };
}
function dayAt({ target }) {
  return parseDay(closest(target, "[data-oriel-day]")?.dataset.orielDay ?? "");
}
function onRoomChange(room, signal, callback) {
  let known;
  const observer = new ResizeObserver(([entry]) => {
    const width = entry?.contentRect.width;
    if (known !== void 0 && known !== width) requestAnimationFrame(callback);
    known = width;
  });
  if (room) observer.observe(room);
  onAbort(signal, () => observer.disconnect());
}
export {
  createCalendar
};
//# sourceMappingURL=calendar.js.map
