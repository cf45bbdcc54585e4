import { focusFirst, tabStops } from '../../behaviors/focus.js';
import { isTab, isTyping } from '../../behaviors/keys.js';
import { itemForKey } from '../../behaviors/list-navigation.js';
import { typeahead } from '../../behaviors/typeahead.js';
import type { EventOf } from '../../core/events.js';
import { itemsOf, labelOf, searchOf, TEXT_FIELDS } from './parts.js';

/** Moves the focus or presses an item, and tells whether the key is used up. */
export const handleKey = (
  menu: HTMLElement,
  event: EventOf<'keydown'>,
  hide: () => void,
  selectInput: (input: HTMLInputElement) => void,
): unknown => {
  const { key } = event;
  const target = event.target as HTMLInputElement;
  const items = itemsOf(menu);
  const search = searchOf(menu);
  const isItem = items.includes(target);

  if (isTab(event)) {
    const stops = event.shiftKey ? tabStops(menu).reverse() : tabStops(menu);
    // Past the last stop the menu closes, and the browser's own step then starts from the trigger.
    return focusFirst(stops.slice(stops.indexOf(target) + 1)) || hide();
  }
  if (target.matches(TEXT_FIELDS)) {
    if (key === 'Enter' && (isItem || target === search)) {
      if (isItem) selectInput(target);
      else if (target.value) items[0]?.click();
      return true;
    }
    // Every other key edits the text.
    return (isItem || target === search) && /Arrow[UD]/.test(key) && focusFirst([itemForKey(event, items, target)]);
  }
  if (search && isTyping(event) && key !== ' ') return search.focus();
  if (focusFirst([itemForKey(event, items, target), typeahead(event, items, target, labelOf)])) return true;
  // Only where the element does not answer by itself, as a checked radio does not to Space.
  if (
    isItem &&
    (key === 'Enter' ? !target.matches('[href],button') : key === ' ' && !target.matches('button,[type=checkbox]'))
  ) {
    target.click();
    return true;
  }
  // Left and Right would check the next radio.
  return target.type === 'radio' && /Arrow/.test(key);
};
