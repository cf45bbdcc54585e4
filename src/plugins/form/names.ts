import { oncePerRound } from '../../core/round.js';
import { query, type Root } from '../../core/dom.js';

const KINDS = ['errors', 'leading', 'general', 'summaries', 'help', 'invalid'] as const;

/** Selectors for what servers print, from the lists in scss/components/Form/_theme.scss. */
export type Names = Record<(typeof KINDS)[number], string>;

const NOTHING = ':not(*)';

/** For a page where no `.Form` has styles. */
const OWN: Partial<Names> = { errors: '.Field__error', summaries: '.ErrorSummary' };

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
