// Tells whether an element still stands for the same action. A morph can turn one row's button into another's.
import { attributeOf, closest, matches, native, parentOf } from '../../core/dom.js';
import { isGeneratedId } from '../../core/ids.js';
import { valuesAround } from '../../hosts/markup.js';

/** What Oriel and others write as things open, close and take the focus. */
const STATE = /^(class|style|role|tabindex|popover|open|hidden|data-x-path|aria-.*|data-oriel-.*)$/;

/** Frameworks print these anew in every response. */
export const FORGERY_TOKENS =
  '[name=authenticity_token],[name=csrfmiddlewaretoken],[name=_token],[name=_csrf],[name=_csrf_token],[name=csrf_token],[name=__RequestVerificationToken]';

export function attributesOf(element: Element | null | undefined): string[] {
  if (!element || matches(element, FORGERY_TOKENS)) return [];
  return native(element)
    .getAttributeNames()
    .filter((name) => !STATE.test(name))
    .sort()
    .flatMap((name) => {
      const value = attributeOf(element, name) ?? '';
      return isGeneratedId(value) ? [] : `${name}=${value}`;
    });
}

/** The row that an element belongs to, where a script or a library may look for what to act on. */
export function rowOf(element: Element): HTMLElement | null {
  return closest(parentOf(closest(element, '.Menu') ?? element), 'tr,li,article,[data-id]');
}

/** An element's own attributes, with those of its row and the values that a library would add. */
export function identityOf(element: Element): string[][] {
  return [element, rowOf(element), valuesAround(element)].map(attributesOf);
}
