// What one input holds and allows. Its limits are read as templates print them, also where the browser ignores them.
import { attributeOf, createElement, matches } from '../../core/dom.js';
import { parseGiven } from '../../core/options.js';
import { clamp, type Day, DAY_LENGTH, dayAt, hoursOf, type Moment, toIso, toIsoMoment } from './days.js';
import { type DatePickerOptions, limit } from './options.js';

export type Bounds = [earliest: Moment, latest: Moment];

export interface Side {
  input: HTMLInputElement;
  hasTime: boolean;
  isLocked: boolean;
  value: Moment | undefined;
  bounds: Bounds;
  /** A valid value is a whole number of steps from `base`. */
  step: number;
  base: Moment;
}

const ALL_TIME: Bounds = [Date.parse('0001-01-01'), Date.parse('9999-12-31T23:59:59.999Z')];

function momentIn({ valueAsNumber }: HTMLInputElement): Moment | undefined {
  return Number.isNaN(valueAsNumber) ? undefined : valueAsNumber;
}

/** What the browser makes of an attribute of `input`. */
export function nativeMoment({ type }: HTMLInputElement, text: string): Moment | undefined {
  return text === '' ? undefined : momentIn(createElement('input', { type, value: text }));
}

/** All of a day, or the one moment, that an ISO limit names. For an input without a time, only its day counts. */
function boundsOf(iso: string, hasTime: boolean): Bounds {
  if (iso === '') return ALL_TIME;
  const moment = Date.parse(iso.includes('T') ? `${iso}Z` : iso);
  return hasTime && iso.includes('T') ? [moment, moment] : hoursOf(dayAt(moment));
}

function ownLimit(input: HTMLInputElement, name: 'min' | 'max'): string {
  return parseGiven('datePicker', input, name, attributeOf(input, name) ?? '', limit) ?? '';
}

/** As the browser counts: days or seconds from `min`, else from the `value` attribute. */
function stepsOf(input: HTMLInputElement, hasTime: boolean): Pick<Side, 'step' | 'base'> {
  if (input.step.toLowerCase() === 'any') return { step: hasTime ? 1000 : DAY_LENGTH, base: 0 };
  const given = Number(input.step) > 0 ? Number(input.step) : undefined;
  const step = hasTime ? Math.ceil((given ?? 60) * 1000) : Math.max(1, Math.round(given ?? 1)) * DAY_LENGTH;
  if (step === DAY_LENGTH && !hasTime) return { step, base: 0 };
  return { step, base: nativeMoment(input, input.min) ?? nativeMoment(input, input.defaultValue) ?? 0 };
}

/** The end of a range is given its `start`, whose `max` and whose steps of days it follows unless it has its own. */
export function readSide(input: HTMLInputElement, options: DatePickerOptions, start = input): Side {
  const hasTime = input.type !== 'date';
  const minima = [ownLimit(input, 'min'), options.min];
  const maxima = [ownLimit(input.max === '' ? start : input, 'max'), options.max];
  const followsSteps = input.step === '' && !hasTime && start.type === 'date';
  return {
    input,
    hasTime,
    isLocked: matches(input, ':disabled,[readonly]'),
    value: momentIn(input),
    bounds: [
      Math.max(...minima.map((iso) => boundsOf(iso, hasTime)[0])),
      Math.min(...maxima.map((iso) => boundsOf(iso, hasTime)[1])),
    ],
    ...stepsOf(followsSteps ? start : input, hasTime),
  };
}

/** The first and last value that a side can take on a day and within `room`. One that is locked keeps its own. */
export function slotsOn(side: Side, day: Day, room = ALL_TIME): Bounds | undefined {
  const { step, base, bounds, isLocked, value = NaN } = side;
  const [dawn, dusk] = hoursOf(day);
  const [from, to] = [Math.max(dawn, room[0]), Math.min(dusk, room[1])];
  if (isLocked) return value >= from && value <= to ? [value, value] : undefined;
  const first = base + Math.ceil((Math.max(from, bounds[0]) - base) / step) * step;
  const last = base + Math.floor((Math.min(to, bounds[1]) - base) / step) * step;
  return first <= last ? [first, last] : undefined;
}

export function nearestSlot({ step }: Side, slots: Bounds, wanted: Moment): Moment {
  return slots[0] + Math.round((clamp(wanted, slots) - slots[0]) / step) * step;
}

export function textFor({ hasTime }: Pick<Side, 'hasTime'>, moment: Moment | undefined): string {
  if (moment === undefined) return '';
  return hasTime ? toIsoMoment(moment) : toIso(dayAt(moment));
}
