import { attributeOf, closest, queryEvery, type Root, rootOf } from '../../core/dom.js';
import { idOf } from '../../core/ids.js';
import { oncePerRound } from '../../core/round.js';

const labelsById = oncePerRound((root: Root) => {
  const labels = new Map<string | null, HTMLElement[]>();
  for (const label of queryEvery(root, 'label[for]')) {
    const id = attributeOf(label, 'for');
    labels.set(id, [...(labels.get(id) ?? []), label]);
  }
  return labels;
});

/** In place of `labels`, which searches the whole page for each control. */
export function labelsOf(control: Element): HTMLElement[] {
  const id = idOf(control);
  const around = closest(control, 'label:not([for])');
  const named = id === '' ? [] : (labelsById(rootOf(control)).get(id) ?? []);
  return around ? [around, ...named] : named;
}
