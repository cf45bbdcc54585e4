import { isTyping } from '../focus/keys.js';
import { fold } from './search.js';

/** After a pause of this many milliseconds, a letter starts a new word. */
const PAUSE = 500;

let typed = '';
let lastTime = 0;

/** The item that starts with what is being typed. Repeating one letter steps through the items that start with it. */
export function typeahead<Item>(
  event: KeyboardEvent,
  items: Item[],
  current: Item | undefined,
  labelOf: (item: Item) => string,
): Item | undefined {
  const { key, timeStamp } = event;
  const isLetter = isTyping(event) && key !== 'Dead' && key !== 'Process';
  // An accent or a capital takes a key of its own in the middle of a word; any other key ends the word.
  const continuesWord = isLetter || /Shift|Alt|Dead/.test(key);
  if (timeStamp - lastTime > PAUSE || !continuesWord) typed = '';
  lastTime = timeStamp;
  if (!isLetter) return undefined;

  typed = (typed + key).trimStart();
  // A space that continues no label finds nothing, and is left to press the item.
  if (typed === '') return undefined;
  const isRepeat = typed.replaceAll(key, '') === '';
  const start = fold(isRepeat ? key : typed) + (key === ' ' ? ' ' : '');
  const from = Math.max(0, items.indexOf(current as Item) + (isRepeat ? 1 : 0));
  return [...items.slice(from), ...items].find((item) => fold(labelOf(item)).startsWith(start));
}
