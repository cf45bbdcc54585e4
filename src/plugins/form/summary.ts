import { format } from '../../behaviors/status.js';
import {
  attributeOf,
  createElement,
  matches,
  native,
  onlyIf,
  query,
  queryAll,
  setAttributes,
  textOf,
} from '../../core/dom.js';
import { idOf } from '../../core/ids.js';
import { GENERATED } from '../../core/morph.js';
import { byFragment } from '../../core/target.js';
import { type Field, type Reading, titleOf } from './fields.js';
import type { Names } from './names.js';

/** The control of each link that Oriel made. It may have no id, and giving it one would make a morph replace it. */
const targets = new WeakMap<Element, HTMLElement>();

/** What each item said when it was made; a translator may have changed it since. */
const texts = new WeakMap<Element, string>();

export function targetOfLink(link: HTMLElement): HTMLElement | null {
  const address = attributeOf(link, 'href') ?? '';
  return targets.get(link) ?? (address.startsWith('#') ? byFragment(link, address) : null);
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

/** Lists the form's errors in a summary that the server left empty. */
export function fillSummary(summary: HTMLElement, { fields, errors }: Reading, template: string): void {
  const list = query(summary, '.ErrorSummary__list');
  if (!list) return;
  const owners = new Map([...fields].reverse().flatMap((field) => field.notes.map((note) => [note, field] as const)));
  const entries = errors.flatMap((error) => {
    const field = owners.get(error);
    const label = field ? titleOf(field) : '';
    return messagesIn(error).map((message) => ({
      control: field?.controls[0],
      text: message.startsWith(label) ? message : format(template, { label, message }),
    }));
  });
  setAttributes(summary, { hidden: onlyIf(entries.length === 0) });

  const present = Array.from(list.children);
  const isCurrent =
    present.length === entries.length &&
    entries.every(({ control, text }, index) => {
      const item = present[index];
      return item !== undefined && texts.get(item) === text && targets.get(query(item, 'a') ?? item) === control;
    });
  if (isCurrent) return;
  list.replaceChildren(...entries.map(({ control, text }) => createItem(text, control)));
}

function createItem(text: string, control: HTMLElement | undefined): HTMLElement {
  const link = control && createElement('a', { href: `#${idOf(control)}` }, text);
  if (link) targets.set(link, control);
  const item = createElement('li', { 'data-oriel-generated': true }, link ?? text);
  texts.set(item, text);
  return item;
}
