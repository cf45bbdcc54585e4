// The one reader of a list that was pasted or typed, as mail programs, spreadsheets and people write them.

/** The commas of Latin, Chinese, Japanese and Arabic text. */
const COMMAS = ',\uff0c\u3001\u060c';

/** What parts items more strongly than a comma: line breaks, tabs, and the semicolons of the same scripts. */
const BREAKS = '\r\n\v\u2028\u2029\t;\uff1b\u061b';

/** Text up to a separator, and that separator. Quotes count only at its start, so that 12" is no quotation. */
const PIECE = new RegExp(`( *(?:"[^"]*")*[^${COMMAS}${BREAKS}]*)([${COMMAS}${BREAKS}]|$)`, 'g');

/** What comes along unseen from documents and address books. */
const DEBRIS = /[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g;

const BULLET = /^\s*[•◦▪]/;

/** A mail address is whole, so a comma after it always separates. */
const ADDRESS = /\S@[^\s@]+\s*$/;

const QUOTED = /^(?:"[^"]*")+$/;

interface Piece {
  text: string;
  end: string;
}

function piecesOf(text: string): Piece[] {
  return Array.from(text.matchAll(PIECE), ([, piece = '', end = '']) => ({ text: piece, end }));
}

function isComma(end: string): boolean {
  return end !== '' && COMMAS.includes(end);
}

function tidy(item: string): string {
  const text = item.replace(BULLET, '').replace(/\s+/g, ' ').trim();
  return QUOTED.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}

/**
 * Where lines, tabs or semicolons part the items, commas are text. Not so where a line ends in one, as in a wrapped
 * list, or where one stands beside a quoted item, as in CSV.
 */
function areCommasText(pieces: Piece[]): boolean {
  const isBreak = (end: string): boolean => end !== '' && !isComma(end);
  const separates = ({ text, end }: Piece, index: number): boolean => {
    const followsComma = isComma(pieces[index - 1]?.end ?? '');
    if (QUOTED.test(text.trim())) return followsComma || isComma(end);
    return followsComma && text.trim() === '' && isBreak(end);
  };
  return pieces.some(({ end }) => isBreak(end)) && !pieces.some(separates);
}

/** The items of a list. A name that `isKnown` keeps its comma, as "Acme, Inc." */
export function readList(given: string, isKnown: (name: string) => boolean): string[] {
  const text = given.replace(DEBRIS, '').trim();
  if (text !== '' && isKnown(text)) return [text];
  const pieces = piecesOf(text);
  const keepsCommas = areCommasText(pieces);
  const items: string[] = [];
  let item = '';
  for (const [index, { text: piece, end }] of pieces.entries()) {
    item += piece;
    const next = pieces[index + 1]?.text ?? '';
    if (isComma(end) && (keepsCommas ? !ADDRESS.test(piece) : isKnown(tidy(item + end + next)))) {
      item += end;
    } else {
      items.push(tidy(item));
      item = '';
    }
  }
  return items.filter((name) => name !== '');
}

/** Parts what is being typed into the items that a separator has ended, and the one that is still being written. */
export function splitTyped(text: string): [ended: string, rest: string] {
  const pieces = piecesOf(text);
  const open = pieces.findIndex((piece) => piece.end === '' || /^ *"[^"]*$/.test(piece.text));
  const length = pieces.slice(0, open).reduce((sum, piece) => sum + piece.text.length + piece.end.length, 0);
  return [text.slice(0, length), text.slice(length)];
}
