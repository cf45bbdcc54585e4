// The months that show, and the cursor in them.
import { focusedNear } from '../../behaviors/focus/focus.js';
import { contains } from '../../core/dom.js';
import { onAbort } from '../../core/events.js';
import { addMonths, clamp, countFrom, type Day, startOfMonth, today } from './days.js';
import { type Cells, createMonths, createPart, TITLE } from './grid.js';
import { createHeader, type Header } from './header.js';
import { nameOf } from './locale.js';
import type { Model } from './model.js';

export interface MonthsView {
  element: HTMLElement;
  cells: Cells;
  /** The day that has the focus, or would get it. */
  readonly cursor: Day;
  moveTo(day: Day): void;
  focus(): void;
  /** Makes the header that the next drawing fills. */
  renewHeader(): HTMLElement;
  /** Draws as many of the wanted months as there is room for. */
  fit(): void;
}

/** `mark` is called whenever the days or the cursor have changed, and `say` with the name of a month turned to. */
export function createMonthsView(model: () => Model, mark: () => void, say: (text: string) => void): MonthsView {
  const element = createPart('months', {});
  const cells: Cells = new Map();
  let header: Header;
  let cursor = clamp(model().chosen?.[0] ?? today(), model().limits);
  let firstMonth = startOfMonth(cursor);
  let count = 1;

  function focus(): void {
    cells.get(cursor)?.focus();
  }

  function draw(): void {
    const hadFocus = contains(element, focusedNear(element));
    const [min, max] = model().limits;
    // The cursor must show, and no month is spent beyond the limits.
    firstMonth = clamp(firstMonth, [startOfMonth(cursor, 1 - count), startOfMonth(cursor)]);
    firstMonth = clamp(firstMonth, [startOfMonth(min), startOfMonth(max, 1 - count)]);
    cells.clear();
    const months = countFrom(0, count).map((index) => startOfMonth(firstMonth, index));
    element.replaceChildren(...createMonths(months, model(), cells));
    header.draw(firstMonth, count);
    mark();
    if (hadFocus) focus();
  }

  function turn(distance: number): void {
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
    },
  };
}

/** Calls back when `room` gets another width, as when a phone is turned or a tab is shown. */
export function onRoomChange(room: Element | null, signal: AbortSignal, callback: () => void): void {
  let known: number | undefined;
  const observer = new ResizeObserver(([entry]) => {
    const width = entry?.contentRect.width;
    // In the next frame, as the answer may resize what is observed.
    if (known !== undefined && known !== width) requestAnimationFrame(callback);
    known = width;
  });
  if (room) observer.observe(room);
  onAbort(signal, () => observer.disconnect());
}
