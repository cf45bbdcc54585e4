import { isTyping } from './keys.js';

/** After a pause of this many milliseconds, a letter starts a new word. */
const PAUSE = 500;

/** Letters whose stroke or ligature Unicode does not take apart. */
const PLAIN: Record<string, string> = { Ł: 'L', Ø: 'O', Đ: 'D', Æ: 'AE', Œ: 'OE' };

/**
 * Text as it is compared: without case, accents, width or stray spaces. Of the marks, only accents and the optional
 * vowels of Hebrew and Arabic go; in Japanese or Hindi a mark makes another letter. Upper case also settles ß, ı and ς.
 */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065fŁØĐÆŒ]/g, (letter) => PLAIN[letter] ?? '')
    .replace(/\s\s+|\n/g, ' ')
    .trim();

let typed = '';
let lastTime = 0;

/** The item that starts with what is being typed. Repeating one letter steps through the items that start with it. */
export const typeahead = <Item>(
  event: KeyboardEvent,
  items: Item[],
  current: Item | null | undefined,
  labelOf: (item: Item) => string,
): Item | undefined => {
  const isLetter = isTyping(event) && !event.key[2];
  // An accent or a capital takes a key of its own in the middle of a word; any other key ends the word.
  if (event.timeStamp - lastTime > PAUSE || !(isLetter || /Shift|Alt|Dead/.test(event.key))) typed = '';
  lastTime = event.timeStamp;
  // A space that continues no label finds nothing, and is left to press the item.
  if (!isLetter || !(typed = (typed + event.key).trimStart())) return;
  const isRepeat = !typed.replaceAll(event.key, '');
  const start = fold(isRepeat ? event.key : typed) + (event.key === ' ' ? ' ' : '');
  const from = items.indexOf(current as Item) + +isRepeat;
  return [...items.slice(Math.max(from, 0)), ...items].find((item) => fold(labelOf(item)).startsWith(start));
};
