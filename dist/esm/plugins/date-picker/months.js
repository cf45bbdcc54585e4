import { focusedNear } from "../../behaviors/focus/focus.js";
import { contains } from "../../core/dom.js";
import { onAbort } from "../../core/events.js";
import { addMonths, clamp, countFrom, startOfMonth, today } from "./days.js";
import { createMonths, createPart, TITLE } from "./grid.js";
import { createHeader } from "./header.js";
import { nameOf } from "./locale.js";
function createMonthsView(model, mark, say) {
  const element = createPart("months", {});
  const cells = /* @__PURE__ */ new Map();
  let header;
  let cursor = clamp(model().chosen?.[0] ?? today(), model().limits);
  let firstMonth = startOfMonth(cursor);
  let count = 1;
  function focus() {
    cells.get(cursor)?.focus();
  }
  function draw() {
    const hadFocus = contains(element, focusedNear(element));
    const [min, max] = model().limits;
    firstMonth = clamp(firstMonth, [startOfMonth(cursor, 1 - count), startOfMonth(cursor)]);
    firstMonth = clamp(firstMonth, [startOfMonth(min), startOfMonth(max, 1 - count)]);
    cells.clear();
    const months = countFrom(0, count).map((index) => startOfMonth(firstMonth, index));
    element.replaceChildren(...createMonths(months, model(), cells));
    header.draw(firstMonth, count);
    mark();
    if (hadFocus) focus();
  }
  function turn(distance) {
    cursor = clamp(addMonths(cursor, distance), model().limits);
    firstMonth = startOfMonth(firstMonth, distance);
    draw();
    say(nameOf(firstMonth, model().language, TITLE));
  }
  return {
    element,
    cells,
    get cursor() {
      return cursor;
    },
    focus,
    moveTo(day) {
      cursor = clamp(day, model().limits);
      if (cursor >= firstMonth && cursor < startOfMonth(firstMonth, count)) mark();
      else draw();
    },
    renewHeader() {
      header = createHeader(model(), turn);
      return header.element;
    },
    fit() {
      const { options, sides } = model();
      count = options.months > 0 ? options.months : sides.length;
      draw();
      while (count > 1 && element.scrollWidth > element.clientWidth) {
        count--;
        draw();
      }
    }
  };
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
  createMonthsView,
  onRoomChange
};
//# sourceMappingURL=months.js.map
