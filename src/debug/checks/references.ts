import { attributeOf, matches, queryAll, type Root } from '../../core/dom.js';
import { idOf, idsIn } from '../../core/ids.js';
import { byReference, findTarget } from '../../core/target.js';
import { nearest } from '../nearest.js';
import type { Check } from '../problem.js';

/** Oriel's attributes take an id or a selector, the platform's only ids. */
const REFERENCES = ['data-x-target', 'data-x-submenu', 'data-x-describes'];
const ID_LISTS = ['for', 'commandfor', 'popovertarget', 'aria-labelledby', 'aria-describedby'];

/** Triggers that do nothing without a target. */
const TRIGGERS = ['modal', 'tooltip', 'menu', 'popover', 'tabs'].map((name) => `[data-x-toggle=${name}]`).join();

function missing(root: Root, what: string, reference: string): string {
  const id = nearest(reference.replace(/^#/, ''), queryAll(root, '[id]').map(idOf));
  return `${what} matches no element. ${id === undefined ? 'Give its target that id.' : `The nearest id is "${id}".`}`;
}

function brokenReferences(element: HTMLElement, root: Root): string[] {
  return REFERENCES.flatMap((name) => {
    const reference = attributeOf(element, name);
    return reference === null || byReference(element, reference)
      ? []
      : missing(root, `${name}="${reference}"`, reference);
  });
}

function brokenIds(element: HTMLElement, root: Root): string[] {
  // Other libraries give `for` their own meaning on other elements.
  return ID_LISTS.filter((name) => name !== 'for' || matches(element, 'label,output'))
    .filter((name) => !root.getElementById(attributeOf(element, name) ?? ''))
    .flatMap((name) =>
      idsIn(element, name)
        .filter((id) => !root.getElementById(id))
        .map((id) => missing(root, `${name}="${id}"`, id)),
    );
}

/** For a trigger that names its target by `aria-controls` or `href`, if at all. */
function brokenTrigger(element: HTMLElement, root: Root): string[] {
  const isSuch = matches(element, `:is(${TRIGGERS},.SkipLink):not([data-x-target],[commandfor],[popovertarget])`);
  if (!isSuch || findTarget(element)) return [];
  const reference = attributeOf(element, 'aria-controls') ?? attributeOf(element, 'href')?.split('#')[1] ?? '';
  if (reference === '') return ['This trigger names no target. Add data-x-target="#id".'];
  return [missing(root, `The target "${reference}"`, reference)];
}

export const missingTarget: Check = {
  name: 'missing-target',
  selector: `${[...REFERENCES, ...ID_LISTS].map((name) => `[${name}]`).join()},${TRIGGERS},.SkipLink[href]`,
  inspect(element, { root }) {
    // Select writes these itself, and their `data-x-submenu` names a group of options.
    if (matches(element, '[role=listbox] [data-x-submenu]')) return undefined;
    return [brokenReferences, brokenIds, brokenTrigger].flatMap((find) => find(element, root));
  },
};

export const duplicateId: Check = {
  name: 'duplicate-id',
  selector: '[id]:not([id=""])',
  inspect(element, { root }) {
    if (root.getElementById(idOf(element)) === element) return undefined;
    return `id="${idOf(element)}" is already in use, and references reach only the first. Give this element another id.`;
  },
};
