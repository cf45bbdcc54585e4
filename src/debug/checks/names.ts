import { attributeOf, native } from '../../core/dom.js';
import { marksOf } from '../../core/shared.js';
import { nearest } from '../nearest.js';
import type { Check } from '../problem.js';

/** Alpine can be set to the same prefix. */
const ALPINE =
  /^data-x-(anchor|bind|cloak|collapse|data|effect|for|html|id|if|ignore|init|intersect|mask|model|modelable|on|ref|resize|show|sort|teleport|text|transition|trap)($|[:.])/;

function blockOf(className: string): string {
  return className.replace(/(__|--).*/, '');
}

export const unknownAttribute: Check = {
  name: 'unknown-attribute',
  selector: '*',
  inspect: (element, { known }) =>
    native(element)
      .getAttributeNames()
      .filter((name) => name.startsWith('data-x-') && !ALPINE.test(name))
      .filter((name) => !known.attributes.includes(name))
      .map((name) => `${name} is not an Oriel attribute. The nearest is ${nearest(name, known.attributes)}.`),
};

export const unknownPlugin: Check = {
  name: 'unknown-plugin',
  selector: '[data-x-toggle],[data-x-dismiss]',
  inspect(element, { root, known }) {
    // The page's own plugins, which `start` notes on the root.
    const started = [...marksOf(root)];
    const own = started.filter((name) => !known.toggles.includes(name) && !known.dismissals.includes(name));
    return Object.entries({ 'data-x-toggle': known.toggles, 'data-x-dismiss': known.dismissals }).flatMap(
      ([attribute, values]) => {
        const value = attributeOf(element, attribute);
        // `none` keeps a control from being enhanced.
        if (attribute === 'data-x-toggle' && value === 'none') return [];
        if (value === null || values.includes(value) || own.includes(value)) return [];
        return `${attribute}="${value}" does nothing. The nearest is ${attribute}="${nearest(value, values)}".`;
      },
    );
  },
};

export const unknownClass: Check = {
  name: 'unknown-class',
  selector: '[class*="--"],[class*="__"]',
  inspect: (element, { known, isStyled }) =>
    [...native(element).classList].flatMap((name) => {
      if (name === blockOf(name) || known.classes.includes(name)) return [];
      const family = known.classes.filter((other) => blockOf(other) === blockOf(name));
      if (family.length === 0 || isStyled(name)) return [];
      return `.${name} is not an Oriel class, and no stylesheet defines it. The nearest is .${nearest(name, family)}.`;
    }),
};
