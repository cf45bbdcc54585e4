import { focusedNear } from '../../behaviors/focus/focus.js';
import { isTaken } from '../../behaviors/focus/keys.js';
import { format } from '../../behaviors/page/format.js';
import { createStatus, REGION_DELAY } from '../../behaviors/page/status.js';
import { closest, contains } from '../../core/dom.js';
import { type EventOf, on } from '../../core/events.js';
import { type Day, parseDay, type Span } from './days.js';
import { markDays } from './grid.js';
import { dayAfterKey } from './keys.js';
import { nameOf } from './locale.js';
import { dayIn, describe, firstWeekdayIn, freeSides, type Model, write } from './model.js';
import { createMonthsView, onRoomChange } from './months.js';
import { createPresets } from './presets.js';
import { canPick, canStart, choiceFor, spanAfter } from './rules.js';
import { createTimes, type Times } from './times.js';

export interface Calendar {
  /** Shows what the inputs say now. */
  update(model: Model): void;
  /** Moves the focus in, to the day of `field`. From the end of a range, the start stands and one day completes it. */
  enter(field: HTMLInputElement): void;
}

/** What the header, the presets and the days are drawn from. */
function outlineOf({ sides, options, language }: Model): string {
  const outlines = sides.map((side) => ({
    ...side,
    input: side.input.required,
    value: side.isLocked && side.value,
    // A framework may keep the `value` attribute, from which steps count, equal to the value.
    base: side.base % side.step,
  }));
  return JSON.stringify([outlines, options, language]);
}

/** Fills `element` with a calendar, until `signal` aborts. One in a dialog is given the way to `close` it. */
export function createCalendar(element: HTMLElement, model: Model, signal: AbortSignal, close?: () => void): Calendar {
  const status = createStatus();
  const months = createMonthsView(() => model, mark, say);
  let times: Times | undefined;
  /** The first day of a range that waits for its last. The inputs only change once both are known. */
  let pending: Day | undefined;

  function say(text: string): void {
    status.textContent = text;
  }

  function isOpen(day: Day): boolean {
    return canPick(model, day, pending);
  }

  function mark(reach = months.cursor): void {
    const { cells, cursor } = months;
    if (pending === undefined) return markDays(cells, isOpen, cursor, model.chosen);
    markDays(cells, isOpen, cursor, [pending, pending], [pending, reach > pending && isOpen(reach) ? reach : pending]);
  }

  function draw(): void {
    const hadFocus = contains(element, focusedNear(element));
    const hasTime = model.sides.some((side) => side.hasTime);
    times = hasTime ? createTimes(model, (choice) => write(model, choice), close) : undefined;
    const presets = createPresets(model, complete, hasTime ? close : undefined);
    element.replaceChildren(months.renewHeader(), months.element, ...(times ? [times.element] : []), presets, status);
    months.fit();
    if (hadFocus) months.focus();
  }

  function setPending(day: Day | undefined): void {
    pending = day;
    say(day === undefined ? '' : format(model.options.startMessage, { date: nameOf(day, model.language) }));
    mark();
  }

  /** With a time to set, the calendar stays open until the person is done. */
  function complete(span: Span | undefined): void {
    const choice = span ? choiceFor(model, span, times?.read()) : [];
    if (!choice) return;
    setPending(undefined);
    if (span) say(describe(span, model.language));
    write(model, choice);
    if (!times || !span) close?.();
  }

  function pick(day: Day): void {
    if (!isOpen(day)) {
      // Where a range must be longer than a day, its start takes itself back: a touch screen has no Escape.
      if (day === pending) setPending(undefined);
      return;
    }
    months.moveTo(day);
    months.focus();
    const span = spanAfter(model, day, pending);
    if (span) complete(span);
    else setPending(day);
  }

  function onKey(event: EventOf<'keydown'>): void {
    const day = dayUnder(event);
    if (day === undefined || isTaken(event)) return;
    const target = dayAfterKey(event, day, firstWeekdayIn(model));
    if (target !== undefined) {
      months.moveTo(target);
      months.focus();
    } else if (event.key === 'Enter' || event.key === ' ') {
      if (!event.repeat) pick(day);
    } else if (event.key === 'Escape' && !close && pending !== undefined) {
      setPending(undefined);
    } else {
      return;
    }
    event.preventDefault();
  }

  on(months.element, 'keydown', signal, onKey);
  on(months.element, 'pointerover', signal, (event) => {
    if (pending !== undefined) mark(dayUnder(event));
  });
  on(element, 'click', signal, (event) => {
    // A label around the input would take the click for its own.
    if (!closest(event.target, '.Calendar__time')) event.preventDefault();
    const day = dayUnder(event);
    if (day !== undefined) pick(day);
  });
  draw();
  onRoomChange(close ? document.documentElement : element.parentElement, signal, months.fit);

  return {
    update(next) {
      const before = model;
      model = next;
      const hasNewChoice = String(next.chosen) !== String(before.chosen);
      if (hasNewChoice || freeSides(next).length < 2) pending = undefined;
      const isCursorChosen = next.chosen?.includes(months.cursor) === true;
      months.moveTo(hasNewChoice && !isCursorChosen ? (next.chosen?.[0] ?? months.cursor) : months.cursor);
      times?.update(next);
      if (outlineOf(next) !== outlineOf(before)) draw();
    },
    enter(field) {
      const [start, end] = freeSides(model);
      const first = start && field === end?.input ? dayIn(start) : undefined;
      months.moveTo(parseDay(field.value) ?? months.cursor);
      if (first !== undefined && canStart(model, first)) setPending(first);
      months.focus();
      setTimeout(() => status.append(` ${model.options.keysMessage}`), REGION_DELAY);
    },
  };
}

function dayUnder({ target }: { target: HTMLElement }): Day | undefined {
  return parseDay(closest(target, '[data-oriel-day]')?.dataset.orielDay ?? '');
}
