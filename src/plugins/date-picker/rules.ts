// What may be chosen. The calendar and the check of what was typed both ask here, so that they cannot disagree.
import { format } from '../../behaviors/page/format.js';
import { countFrom, type Day, DAY_LENGTH, dayAt, isWithin, type Span, weekdayOf } from './days.js';
import { type Choice, dayIn, freeSides, type Model } from './model.js';
import { nearestSlot, type Side, slotsOn } from './side.js';

/** How many days are tried as the end of a range, before its start is taken on trust. */
const LONGEST_SEARCH = 400;

function hasClosedDay({ options, closedSpans }: Model, [first, last]: Span): boolean {
  const week = countFrom(first, Math.min(last - first + 1, 7));
  return (
    week.some((day) => options.disabledDays.includes(weekdayOf(day))) ||
    (first <= last && closedSpans.some(([from, to]) => from <= last && to >= first))
  );
}

/** Why a range is too long, which no later end can mend. */
function objectionToLength(model: Model, [first, last]: Span): string {
  const { maxDays, maxDaysMessage, rangeGaps, gapMessage } = model.options;
  if (maxDays > 0 && last - first >= maxDays) return format(maxDaysMessage, { count: maxDays }, model.start);
  return !rangeGaps && hasClosedDay(model, [first + 1, last - 1]) ? gapMessage : '';
}

function objectionToRange(model: Model, [first, last]: Span): string {
  const { minDays, minDaysMessage, orderMessage } = model.options;
  if (last < first) return orderMessage;
  if (last - first + 1 < minDays) return format(minDaysMessage, { count: minDays }, model.start);
  return objectionToLength(model, [first, last]);
}

/** A side that is locked may stand on any day. */
function isClosedTo(model: Model, side: Side, day: Day): boolean {
  return !side.isLocked && hasClosedDay(model, [day, day]);
}

/** A field keeps its time. An empty one takes the time of its `min`, else midnight. */
function usualTime({ value, bounds }: Side): number {
  const moment = value ?? bounds[0];
  return moment - dayAt(moment) * DAY_LENGTH;
}

/** The valid values on these days that are nearest to `times`, if there are any. */
export function choiceFor(model: Model, span: Span, times: (number | undefined)[] = []): Choice | undefined {
  const [start, end] = model.sides;
  const [first, last] = span;
  const endSlots = end && !isClosedTo(model, end, last) ? slotsOn(end, last) : undefined;
  if (isClosedTo(model, start, first) || (end && (!endSlots || objectionToRange(model, span) !== ''))) return undefined;

  const latestStart = end?.hasTime === true ? endSlots?.[1] : undefined;
  const startSlots = slotsOn(start, first, [-Infinity, latestStart ?? Infinity]);
  if (!startSlots) return undefined;
  const from = nearestSlot(start, startSlots, first * DAY_LENGTH + (times[0] ?? usualTime(start)));
  if (!end) return [from];
  const laterSlots = slotsOn(end, last, [end.hasTime ? from : -Infinity, Infinity]);
  return laterSlots && [from, nearestSlot(end, laterSlots, last * DAY_LENGTH + (times[1] ?? usualTime(end)))];
}

/** Whether some day can end a range that starts on `first`. */
export function canStart(model: Model, first: Day): boolean {
  const [start] = model.sides;
  if (isClosedTo(model, start, first) || !slotsOn(start, first)) return false;
  const soonest = first + Math.max(model.options.minDays - 1, 0);
  for (let last = soonest; last < soonest + LONGEST_SEARCH; last++) {
    if (choiceFor(model, [first, last])) return true;
    if (last > model.limits[1] || objectionToLength(model, [first, last]) !== '') return false;
  }
  return true;
}

/** The span that a pick of `day` completes. There is none while the pick only starts a range. */
export function spanAfter({ sides: [start, end] }: Model, day: Day, pending: Day | undefined): Span | undefined {
  if (!end) return [day, day];
  if (start.isLocked) return [dayIn(start) ?? day, day];
  if (end.isLocked) return [day, dayIn(end) ?? day];
  return pending === undefined || day < pending ? undefined : [pending, day];
}

export function canPick(model: Model, day: Day, pending: Day | undefined): boolean {
  const span = spanAfter(model, day, pending);
  return span ? choiceFor(model, span) !== undefined : canStart(model, day);
}

function objectionToBoth(model: Model): string {
  const [start, end] = model.sides;
  if (start.value === undefined || end?.value === undefined) return '';
  if (end.hasTime && end.value < start.value) return model.options.orderMessage;
  return objectionToRange(model, [dayAt(start.value), dayAt(end.value)]);
}

/** Why a field's value is refused, where the browser has no reason of its own. */
export function objectionTo(field: HTMLInputElement, model: Model): string {
  const side = model.sides.find(({ input }) => input === field);
  if (side?.value === undefined) return '';
  const { rangeUnderflow, rangeOverflow, stepMismatch } = field.validity;
  if (rangeUnderflow || rangeOverflow || stepMismatch) return '';
  const day = dayAt(side.value);
  if (isClosedTo(model, side, day) || !slotsOn(side, day)) return model.options.unavailableMessage;
  if (!isWithin(side.value, side.bounds)) return model.options.timeMessage;
  // The browser does not check a field that is locked, so the other has to speak for both.
  return side === freeSides(model).at(-1) ? objectionToBoth(model) : '';
}
