import { queryAll } from '../../core/dom.js';
import { find, referenceOf } from '../../core/target.js';
import { idsIn } from '../accessible-name.js';
import { nearest } from '../nearest.js';
import type { Check } from '../problem.js';

/** Oriel's attributes take an id or a selector, the platform's only ids. */
const REFERENCES = ['data-x-target', 'data-x-submenu', 'data-x-describes'];
const ID_LISTS = ['for', 'commandfor', 'popovertarget', 'aria-labelledby', 'aria-describedby'];

/** Triggers that do nothing without a target. */
const TRIGGERS = ['modal', 'tooltip', 'menu', 'popover', 'tabs'].map((name) => `[data-x-toggle=${name}]`).join();

export const missingTarget: Check = {
  name: 'missing-target',
  selector: `${[...REFERENCES, ...ID_LISTS].map((name) => `[${name}]`).join()},${TRIGGERS},.SkipLink[href]`,
  inspect(element, { root }) {
    // Select writes these itself, and their `data-x-submenu` names a group of options.
    if (element.matches('[role=listbox] [data-x-submenu]')) return;
    const missing = (what: string, reference: string): string => {
      const ids = queryAll(root, '[id]').map((other) => other.getAttribute('id') as string);
      const id = nearest(reference.replace(/^#/, ''), ids);
      return `${what} matches no element. ${id ? `The nearest id is "${id}".` : 'Give its target that id.'}`;
    };
    const messages = [
      ...REFERENCES.flatMap((name) => {
        const reference = element.getAttribute(name);
        return reference === null || find(element, reference) ? [] : missing(`${name}="${reference}"`, reference);
      }),
      ...ID_LISTS.flatMap((name) =>
        // Other libraries give `for` their own meaning on other elements.
        (name === 'for' && !element.matches('label,output') ? [] : idsIn(element, name))
          .filter((id) => !root.getElementById(id) && !root.getElementById(element.getAttribute(name) as string))
          .map((id) => missing(`${name}="${id}"`, id)),
      ),
    ];
    if (!element.matches(`:is(${TRIGGERS},.SkipLink):not([data-x-target],[commandfor],[popovertarget])`)) {
      return messages;
    }
    const reference = referenceOf(element);
    if (!reference) messages.push('This trigger names no target. Add data-x-target="#id".');
    else if (!find(element, reference)) messages.push(missing(`The target "${reference}"`, reference));
    return messages;
  },
};

export const duplicateId: Check = {
  name: 'duplicate-id',
  selector: '[id]:not([id=""])',
  inspect(element, { root }) {
    // A form's `id` property is its field named "id", when it has one.
    const id = element.getAttribute('id') as string;
    return (
      root.getElementById(id) !== element &&
      `id="${id}" is already in use, and references reach only the first. Give this element another id.`
    );
  },
};
