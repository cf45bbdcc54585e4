import { format } from '../../behaviors/page/format.js';
import {
  attributeOf,
  closest,
  contains,
  createElement,
  matches,
  native,
  onlyIf,
  query,
  queryAll,
  setAttributes,
  textOf,
} from '../../core/dom.js';
import { ensureId } from '../../core/ids.js';
import { GENERATED } from '../../core/morph.js';
import { byFragment } from '../../core/target.js';
import { type Field, type Reading, titleOf } from './fields.js';
import type { Names } from './names.js';
import type { FormOptions } from './options.js';
import { rowNumbersOf } from './rows.js';

/** What each list was filled with. Its own text will not do, as a translator may have changed that. */
const fillings = new WeakMap<Element, string>();

export function targetOfLink(link: HTMLElement): HTMLElement | null {
  const address = attributeOf(link, 'href') ?? '';
  return address.startsWith('#') ? byFragment(link, address) : null;
}

/** Inside the form, or just before it. */
export function summaryOf(form: HTMLElement, names: Names): HTMLElement | null {
  const before = native(form).previousElementSibling as HTMLElement | null;
  return query(form, names.summaries) ?? (matches(before, '.ErrorSummary') ? before : null);
}

export function servedItems(summary: HTMLElement): HTMLElement[] {
  return queryAll(summary, `li:not(${GENERATED})`);
}

/**
 * Makes the server's summary a note of each invalid field that has no error of its own, as in Rails' scaffold. An item
 * is about the field that it links to, else the one whose label it starts with.
 */
export function shareItems(items: HTMLElement[], unexplained: Field[]): void {
  const titles = new Map(unexplained.map((field) => [field, titleOf(field).toLowerCase()]));
  const longestFirst = [...titles].sort(([, one], [, other]) => other.length - one.length);
  const unclaimed = new Set(unexplained);
  const strays: HTMLElement[] = [];
  for (const item of items) {
    const link = query(item, 'a');
    const target = link && targetOfLink(link);
    const text = textOf(item).toLowerCase();
    const [field] =
      longestFirst.find(([{ controls }, title]) =>
        target ? target.contains(controls[0]) : title !== '' && text.startsWith(title),
      ) ?? [];
    if (field) {
      field.notes.push(item);
      unclaimed.delete(field);
    } else if (!target) {
      strays.push(item);
    }
  }
  // A label may be worded unlike its messages. To hear a few too many is better than to hear none.
  for (const field of unclaimed) field.notes.push(...strays);
}

function messagesIn(error: HTMLElement): string[] {
  const items = queryAll(error, 'li');
  return (items.length > 0 ? items : [error]).map(textOf);
}

/** Where an error of a whole row leads. */
function firstInRowOf(error: HTMLElement, fields: Field[]): Field | undefined {
  const row = closest(error, '.RepeaterRow');
  return row ? fields.find(({ controls }) => contains(row, controls[0])) : undefined;
}

/** Lists the form's errors in a summary that the server left empty. */
export function fillSummary(summary: HTMLElement, { fields, errors }: Reading, options: FormOptions): void {
  const list = query(summary, '.ErrorSummary__list');
  if (!list) return;
  const owners = new Map([...fields].reverse().flatMap((field) => field.notes.map((note) => [note, field] as const)));
  const rowNumbers = rowNumbersOf(errors.length > 0 ? fields : []);
  const entries = errors.flatMap((error) => {
    const owner = owners.get(error);
    const label = owner ? titleOf(owner) : '';
    const field = owner ?? firstInRowOf(error, fields);
    const number = field && rowNumbers.get(field);
    return messagesIn(error).map((message) => {
      const item = message.startsWith(label) ? message : format(options.summaryItem, { label, message });
      return {
        href: field && `#${ensureId(field.controls[0])}`,
        text: number === undefined ? item : format(options.summaryRowItem, { number, item }, summary),
      };
    });
  });
  setAttributes(summary, { hidden: onlyIf(entries.length === 0) });

  const filling = JSON.stringify(entries);
  if (fillings.get(list) === filling && list.childElementCount === entries.length) return;
  fillings.set(list, filling);
  const contents = entries.map(({ href, text }) => (href === undefined ? text : createElement('a', { href }, text)));
  list.replaceChildren(...contents.map((content) => createElement('li', { 'data-oriel-generated': true }, content)));
}
