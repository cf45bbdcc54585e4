import { query, queryAll, type Root, setAttributes } from '../../core/dom.js';
import { oncePerRound } from '../../core/round.js';
import type { FormOptions } from './options.js';

const KINDS = ['errors', 'leading', 'general', 'summaries', 'help', 'invalid'] as const;

/** Selectors for what servers print, from the lists in scss/components/Form/_theme.scss. */
export type Names = Record<(typeof KINDS)[number], string>;

const NOTHING = ':not(*)';

/** For a page where no `.Form` has styles. */
const OWN: Partial<Names> = { errors: '.Field__error,[data-oriel-note=error]', summaries: '.ErrorSummary' };

/** Kept, since reading a style makes the browser work out the whole page's. */
const known = new WeakMap<Root, Names>();

const readNames = oncePerRound((root: Root): Names => {
  const form = query(root, '.Form');
  const style = form && getComputedStyle(form);
  const read = (kind: string): string => style?.getPropertyValue(`--_${kind}`) ?? '';
  const entries = KINDS.map((kind) => [kind, read(kind) === '' ? (OWN[kind] ?? NOTHING) : read(kind)]);
  const names = Object.fromEntries(entries) as Names;
  if (read('errors') !== '') known.set(root, names);
  return names;
});

export function namesIn(root: Root): Names {
  return known.get(root) ?? readNames(root);
}

/** Gives what the options name a mark that is in those lists. */
export function markOwnNames(form: HTMLElement, { errors, leadingErrors, help }: FormOptions): void {
  for (const [note, selector] of Object.entries({ error: errors, leading: leadingErrors, help })) {
    if (selector === '') continue;
    for (const element of queryAll(form, selector)) setAttributes(element, { 'data-oriel-note': note });
  }
}
