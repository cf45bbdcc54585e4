import { focusedNear } from '../../behaviors/focus/focus.js';
import { isTaken } from '../../behaviors/focus/keys.js';
import { createStatus, format, REGION_DELAY } from '../../behaviors/page/status.js';
import { closest, contains } from '../../core/dom.js';
import { type EventOf, on, onAbort } from '../../core/events.js';
import { addMonths, clamp, countFrom, type Day, parseDay, type Span, startOfMonth, today } from './days.js';
import { type Cells, createMonth, createPart, markDays, TITLE } from './grid.js';
import { createHeader, type Header } from './header.js';
import { dayAfterKey } from './keys.js';
import { nameOf } from './locale.js';
import { describe, type Model } from './model.js';
import { createPresets } from './presets.js';

export interface Calendar {
  /** Shows what the inputs say now. */
  update(model: Model): void;
  /** Moves the focus in, to the day of `field`. From the end of a range, the start stands and one day completes it. */
  enter(field: HTMLInputElement): void;
}

/** What the header, the presets and the days are drawn from. */
function outlineOf({ start, end, options, locale, limits }: Model): string {
  return JSON.stringify([start.required, end !== undefined, options, locale.toString(), limits]);
}

/** Fills `element` with a calendar, until `signal` aborts. */
export function createCalendar(
  element: HTMLElement,
  model: Model,
  choose: (span: Span | undefined) => void,
  signal: AbortSignal,
): Calendar {
  const months = createPart('months', {});
  const status = createStatus();
  const cells: Cells = new Map();
  let header: Header;
  /** The day that has the focus, or would get it. */
  let cursor = clamp(model.chosen?.[0] ?? today(), model.limits);
  let firstMonth = startOfMonth(cursor);
  let count = 1;
  /** The first day of a range that waits for its last. The inputs only change once both are known. */
  let pending: Day | undefined;

  function mark(reach = cursor): void {
    if (pending === undefined) markDays(cells, model, cursor, model.chosen);
    else markDays(cells, model, cursor, [pending, pending], [pending, Math.max(pending, reach)]);
  }

  function focusCursor(): void {
    cells.get(cursor)?.focus();
  }

  function drawMonths(): void {
    const hadFocus = contains(months, focusedNear(element));
    const [min, max] = model.limits;
    // The cursor must show, and no month is spent beyond the limits.
    firstMonth = clamp(firstMonth, [startOfMonth(cursor, 1 - count), startOfMonth(cursor)]);
    firstMonth = clamp(firstMonth, [startOfMonth(min), startOfMonth(max, 1 - count)]);
    cells.clear();
    months.replaceChildren(
      ...countFrom(0, count).map((index) => createMonth(startOfMonth(firstMonth, index), count === 1, model, cells)),
    );
    header.draw(firstMonth, count);
    mark();
    if (hadFocus) focusCursor();
  }

  /** Draws as many of the wanted months as there is room for. */
  function fitMonths(): void {
    const usual = model.end ? 2 : 1;
    count = model.options.months > 0 ? model.options.months : usual;
    drawMonths();
    while (count > 1 && months.scrollWidth > months.clientWidth) {
      count--;
      drawMonths();
    }
  }

  function draw(): void {
    const hadFocus = contains(element, focusedNear(element));
    header = createHeader(model, turn);
    element.replaceChildren(header.element, months, createPresets(model, complete), status);
    fitMonths();
    if (hadFocus) focusCursor();
  }

  function moveTo(day: Day): void {
    cursor = clamp(day, model.limits);
    if (cursor >= firstMonth && cursor < startOfMonth(firstMonth, count)) mark();
    else drawMonths();
  }

  function turn(distance: number): void {
    cursor = clamp(addMonths(cursor, distance), model.limits);
    firstMonth = startOfMonth(firstMonth, distance);
    drawMonths();
    status.textContent = nameOf(firstMonth, model.locale, TITLE);
  }

  function complete(span: Span | undefined): void {
    pending = undefined;
    status.textContent = span ? describe(span, model.locale) : '';
    mark();
    choose(span);
  }

  function begin(day: Day): void {
    pending = day;
    status.textContent = format(model.options.startMessage, { date: nameOf(day, model.locale) });
    mark();
  }

  function pick(day: Day): void {
    if (model.isExcluded(day)) return;
    moveTo(day);
    focusCursor();
    if (model.end && (pending === undefined || day < pending)) begin(day);
    else complete([pending ?? day, day]);
  }

  function onKey(event: EventOf<'keydown'>): void {
    const day = dayAt(event);
    if (day === undefined || isTaken(event)) return;
    const target = dayAfterKey(event, day, model.firstWeekday);
    if (target !== undefined) {
      moveTo(target);
      focusCursor();
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) pick(day);
    } else if (event.key === 'Escape' && model.options.inline && pending !== undefined) {
      pending = undefined;
      mark();
    } else {
      return;
    }
    event.preventDefault();
  }

  on(months, 'keydown', signal, onKey);
  on(months, 'pointerover', signal, (event) => mark(dayAt(event)));
  on(element, 'click', signal, (event) => {
    // A label around the input would take the click for its own.
    event.preventDefault();
    const day = dayAt(event);
    if (day !== undefined) pick(day);
  });
  draw();
  onRoomChange(model.options.inline ? element.parentElement : document.documentElement, signal, fitMonths);

  return {
    update(next) {
      const before = model;
      model = next;
      const hasNewChoice = String(next.chosen) !== String(before.chosen);
      if (hasNewChoice) pending = undefined;
      const isCursorChosen = next.chosen?.includes(cursor) === true;
      moveTo(hasNewChoice && !isCursorChosen ? (next.chosen?.[0] ?? cursor) : cursor);
      if (outlineOf(next) !== outlineOf(before)) draw();
    },
    enter(field) {
      const first = parseDay(model.start.value);
      moveTo(parseDay(field.value) ?? cursor);
      if (field === model.end && first !== undefined && !model.isExcluded(first)) begin(first);
      focusCursor();
      setTimeout(() => status.append(` ${model.options.keysMessage}`), REGION_DELAY);
    },
  };
}

function dayAt({ target }: { target: HTMLElement }): Day | undefined {
  return parseDay(closest(target, '[data-oriel-day]')?.dataset.orielDay ?? '');
}

/** Calls back when `room` gets another width, as when a phone is turned or a tab is shown. */
function onRoomChange(room: Element | null, signal: AbortSignal, callback: () => void): void {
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
