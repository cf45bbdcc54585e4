// All of a calendar is phrasing content. A table would end the paragraph around it, once a page cache parses it again.
import { type Attributes, createElement, onlyIf, setAttributes } from '../../core/dom.js';
import { type Day, isWithin, partsOf, type Span, startOfMonth, startOfWeek, today, toIso, weeksOf } from './days.js';
import { nameOf } from './locale.js';
import { firstWeekdayIn, type Model } from './model.js';

export type Cells = Map<Day, HTMLElement>;

export const TITLE = { year: 'numeric', month: 'long' } as const;

/** More letters than this do not fit above a day. */
const LONGEST_WEEKDAY = 4;

export function createPart(name: string, attributes: Attributes, ...children: (Node | string)[]): HTMLElement {
  return createElement('span', { class: `Calendar__${name}`, ...attributes }, ...children);
}

function createWeekdays(week: Day[], language: string): HTMLElement[] {
  const areLong = week.some((day) => nameOf(day, language, { weekday: 'short' }).length > LONGEST_WEEKDAY);
  return week.map((day) =>
    createPart(
      'weekday',
      { role: 'columnheader', 'aria-label': nameOf(day, language, { weekday: 'long' }) },
      nameOf(day, language, { weekday: areLong ? 'narrow' : 'short' }),
    ),
  );
}

/** One that stands alone is filled up with its neighbours' days. */
function createMonth(month: Day, weeks: Day[][], isAlone: boolean, model: Model, cells: Cells): HTMLElement {
  const { language, sides } = model;
  const title = nameOf(month, language, TITLE);
  const numbers = new Intl.NumberFormat(language);

  function createDay(day: Day): HTMLElement {
    const isOutside = startOfMonth(day) !== month;
    if (isOutside && !isAlone) return createElement('span', { role: 'gridcell' });
    const attributes = { role: 'gridcell', 'aria-label': nameOf(day, language), 'data-oriel-day': toIso(day) };
    // Orca would read the number in place of the name.
    const number = createElement('span', { 'aria-hidden': true }, numbers.format(partsOf(day)[2]));
    const cell = createPart('day', attributes, number);
    cell.classList.toggle('is-outside', isOutside);
    cells.set(day, cell);
    return cell;
  }

  const rows = [createWeekdays(weeks[0] ?? [], language), ...weeks.map((week) => week.map(createDay))];
  return createPart(
    'month',
    {},
    createPart('title', { 'aria-hidden': true }, title),
    createPart(
      'grid',
      { role: 'grid', 'aria-label': title, 'aria-multiselectable': onlyIf(sides.length > 1) },
      ...rows.map((row) => createPart('week', { role: 'row' }, ...row)),
    ),
  );
}

/** Draws months side by side, with as many weeks as the longest has, and adds their days to `cells`. */
export function createMonths(months: Day[], model: Model, cells: Cells): HTMLElement[] {
  const isAlone = months.length === 1;
  const firstWeekday = firstWeekdayIn(model);
  const hasWeek = (index: number): boolean =>
    isAlone || months.some((month) => startOfWeek(month, firstWeekday) + index * 7 < startOfMonth(month, 1));
  return months.map((month) => {
    const weeks = weeksOf(month, firstWeekday).filter((_week, index) => hasWeek(index));
    return createMonth(month, weeks, isAlone, model, cells);
  });
}

/** `chosen` is what screen readers hear as selected. `shown` is what the eye sees, which may be a preview. */
export function markDays(
  cells: Cells,
  isOpen: (day: Day) => boolean,
  cursor: Day,
  chosen?: Span,
  shown = chosen,
): void {
  const now = today();
  for (const [day, cell] of cells) {
    setAttributes(cell, {
      tabindex: day === cursor ? 0 : -1,
      'aria-selected': onlyIf(chosen && isWithin(day, chosen)),
      'aria-disabled': onlyIf(!isOpen(day)),
      'aria-current': day === now ? 'date' : null,
    });
    cell.classList.toggle('is-start', day === shown?.[0]);
    cell.classList.toggle('is-end', day === shown?.[1]);
    cell.classList.toggle('is-chosen', shown !== undefined && isWithin(day, shown));
  }
}
