import { createIconButton } from '../../behaviors/page/icons.js';
import { createElement, onlyIf, setAttributes } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { countFrom, dateOf, type Day, dayOf, partsOf, startOfMonth } from './days.js';
import { createPart, TITLE } from './grid.js';
import { formatOf, nameOf } from './locale.js';
import type { Model } from './model.js';

/** How far the list of years reaches each way. Choosing one at its end brings the next. */
const YEARS = 120;

export interface Header {
  element: HTMLElement;
  /** Shows `month` as the first of `count`. */
  draw(month: Day, count: number): void;
}

/** The way to other months. It tells `turn` how many months further to go. */
export function createHeader({ language, limits, options }: Model, turn: (months: number) => void): Header {
  const previous = createIconButton('m15 18-6-6 6-6', options.previousLabel, 'Calendar__turn');
  const next = createIconButton('m9 18 6-6-6-6', options.nextLabel, 'Calendar__turn');
  const [months, years] = [createSelect(options.monthLabel), createSelect(options.yearLabel)];
  const parts = formatOf(language, TITLE).formatToParts(dateOf(0));
  const isYearFirst = parts.find(({ type }) => type in TITLE)?.type === 'year';

  /** Each option's value is its distance in months. `form` keeps the select out of the form around it. */
  function createSelect(label: string): HTMLSelectElement {
    const select = createElement('select', { class: 'Select Calendar__select', 'aria-label': label, form: '' });
    on(select, ['input', 'change'], undefined, (event) => {
      event.stopPropagation();
      if (event.type === 'change') turn(Number(select.value));
    });
    return select;
  }

  function draw(shown: Day, count: number): void {
    const [year, month] = partsOf(shown);
    const firstYear = Math.max(partsOf(limits[0])[0], year - YEARS);
    const lastYear = Math.min(partsOf(limits[1])[0], year + YEARS);
    fill(months, countFrom(0, 12), (other) => {
      const day = dayOf(year, other, 1);
      const disabled = onlyIf(day > limits[1] || startOfMonth(day, 1) <= limits[0]);
      return [nameOf(day, language, { month: 'long' }), other - month, disabled];
    });
    fill(years, countFrom(firstYear, lastYear - firstYear + 1), (other) => [
      nameOf(dayOf(other, 0, 1), language, { year: 'numeric' }),
      (other - year) * 12,
    ]);
    // Not `disabled`, which would drop the focus.
    setAttributes(previous, { 'aria-disabled': onlyIf(shown <= limits[0]) });
    setAttributes(next, { 'aria-disabled': onlyIf(startOfMonth(shown, count) > limits[1]) });
  }

  for (const button of [previous, next]) {
    on(button, 'click', undefined, () => {
      if (!button.hasAttribute('aria-disabled')) turn(button === next ? 1 : -1);
    });
  }
  const selects = isYearFirst ? [years, months] : [months, years];
  return { element: createPart('header', {}, ...selects, previous, next), draw };
}

type Entry = [label: string, distance: number, disabled?: true | null];

function fill(select: HTMLSelectElement, items: number[], entryOf: (item: number) => Entry): void {
  const entries = items.map(entryOf);
  select.replaceChildren(
    ...entries.map(([label, value, disabled]) => createElement('option', { value, disabled }, label)),
  );
  select.value = '0';
}
