import { focusFirst, tabStops } from '../../behaviors/focus/focus.js';
import { isTab, isTyping, isUpOrDown } from '../../behaviors/focus/keys.js';
import { itemForKey } from '../../behaviors/lists/navigation.js';
import { search, searchable } from '../../behaviors/lists/search.js';
import { typeahead } from '../../behaviors/lists/typeahead.js';
import { matches, native } from '../../core/dom.js';
import type { EventOf } from '../../core/events.js';
import { INPUT_BUTTONS, itemsOf, labelOf, searchOf, TEXT_FIELDS } from './parts.js';

type Key = EventOf<'keydown'>;

interface Actions {
  hide(): void;
  selectInput(input: HTMLInputElement): void;
}

// Each of these tells whether the key is used up.

function handleTab(menu: HTMLElement, event: Key, actions: Actions): boolean {
  if (matches(menu, '.Menu--inline')) return false;
  const stops = event.shiftKey ? tabStops(menu).reverse() : tabStops(menu);
  if (focusFirst(stops.slice(stops.indexOf(event.target) + 1))) return true;
  // Past the last stop the menu closes, and the browser's own step then starts from the trigger.
  actions.hide();
  return false;
}

function bestHit(items: HTMLElement[], text: string): HTMLElement | undefined {
  return search(items, text, (item) => searchable(labelOf(item), ''))[0] ?? items[0];
}

function handleKeyInField(menu: HTMLElement, event: Key, actions: Actions): boolean {
  const field = event.target as HTMLInputElement;
  const items = itemsOf(menu);
  const isItem = items.includes(field);
  if (!isItem && field !== searchOf(menu)) return false;
  // Every other key edits the text.
  if (event.key !== 'Enter') return isUpOrDown(event) && focusFirst([itemForKey(event, items, field)]);

  const hit = isItem || field.value === '' ? undefined : bestHit(items, field.value);
  if (hit) native(hit).click();
  if (isItem) actions.selectInput(field);
  return true;
}

/** Whether a key is meant to press an item that does not answer it by itself, as a checked radio does not Space. */
function needsClick({ key, target }: Key): boolean {
  if (key === 'Enter') return !matches(target, `[href],button,${INPUT_BUTTONS}`);
  return key === ' ' && !matches(target, `button,[type=checkbox],${INPUT_BUTTONS}`);
}

export function handleKey(menu: HTMLElement, event: Key, actions: Actions): boolean {
  const { key, target } = event;
  if (isTab(event)) return handleTab(menu, event, actions);
  if (matches(target, TEXT_FIELDS)) return handleKeyInField(menu, event, actions);

  const field = searchOf(menu);
  if (field && isTyping(event) && key !== ' ') {
    // The browser then types the key there.
    field.focus();
    return false;
  }
  const items = itemsOf(menu);
  if (focusFirst([itemForKey(event, items, target), typeahead(event, items, target, labelOf)])) return true;
  if (items.includes(target) && needsClick(event)) {
    native(target).click();
    return true;
  }
  // Left and Right would check the next radio.
  return matches(target, '[type=radio]') && key.startsWith('Arrow');
}
