// The one search, for menus, selects, autocomplete and the command palette.

/** Letters that Unicode does not take apart, and the Persian forms of two Arabic ones. */
const PLAIN: Partial<Record<string, string>> = {
  Ł: 'L',
  Ø: 'O',
  Đ: 'D',
  Ð: 'D',
  Ħ: 'H',
  Þ: 'TH',
  Æ: 'AE',
  Œ: 'OE',
  ک: 'ك',
  ی: 'ي',
};

/** How far each katakana stands from its hiragana in Unicode. */
const KANA_DISTANCE = 0x60;

/**
 * Text as it is compared: without case, accents, width, the kind of kana or stray spaces. Of the marks, only accents
 * and the optional ones of Hebrew and Arabic go; in Japanese or Hindi a mark makes another letter. Upper case also
 * settles ß, ı and ς.
 */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065f\u0640\p{Cf}ŁØĐÐĦÞÆŒکی]/gu, (letter) => PLAIN[letter] ?? '')
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_DISTANCE))
    .replace(/\s\s+|[\n\t]/g, ' ')
    .trim();
}

/** Stops, commas, dashes and quotes, unless they belong to a number, as in 1.5 or -5. */
const PUNCTUATION = /[.,'"`´ʻʼ\p{Pd}\p{Pi}\p{Pf}](?:(?!\d)|(?<=\p{L}.))/gu;

/** What is written for these letters on a keyboard that lacks them. */
const DIGRAPHS: Partial<Record<string, string>> = { ä: 'ae', ö: 'oe', ø: 'oe', ü: 'ue', å: 'aa' };

/** Most labels are no more than this, and a first key reads thousands. */
const PLAIN_WORDS = /^\w+(?: \w+)*$/;

/** The ways in which people type a text, folded: "Müller-Ost" is MULLEROST, and also MUELLER OST. */
function spellingsOf(text: string): string[] {
  if (PLAIN_WORDS.test(text)) return [text.toUpperCase()];
  const spelledOut = text
    .normalize()
    .toLowerCase()
    .replace(/[äöøüå]/g, (letter) => DIGRAPHS[letter] ?? letter);
  return [fold(text.replace(PUNCTUATION, '')), fold(spelledOut.replace(PUNCTUATION, ' '))];
}

/** Something to find, in folded text. */
export interface Searchable {
  /** The spellings of its label. */
  labels: string[];
  /** Those, with whatever else leads to it: keywords, a description, the names of its groups. */
  all: string;
}

export function searchable(label: string, others: string): Searchable {
  const labels = spellingsOf(label);
  return { labels, all: (others === '' ? labels : [...labels, ...spellingsOf(others)]).join('\n') };
}

/** How well an item answers a search, the best first. */
type Rank = 'exact' | 'prefix' | 'label' | 'elsewhere';

/** Makes the test for a search text. Its words may come in any order; an item that lacks one has no rank. */
function rankerFor(text: string): (item: Searchable) => Rank | undefined {
  const words = text.split(/\s+/).map(spellingsOf);
  const wanted = spellingsOf(text);
  const holdsWords = (place: string): boolean => words.every((word) => word.some((one) => place.includes(one)));
  const isWanted = (label: string): boolean => wanted.includes(label);
  const startsAsWanted = (label: string): boolean => wanted.some((one) => label.startsWith(one));
  return ({ labels, all }) => {
    if (!holdsWords(all)) return undefined;
    if (labels.some(startsAsWanted)) return labels.some(isWanted) ? 'exact' : 'prefix';
    return labels[0] === all || labels.some(holdsWords) ? 'label' : 'elsewhere';
  };
}

/** The items that a search text finds, the best first, and otherwise in their own order. */
export function search<Item>(items: Item[], text: string, read: (item: Item) => Searchable): Item[] {
  const rankOf = rankerFor(text);
  const hits: Record<Rank, Item[]> = { exact: [], prefix: [], label: [], elsewhere: [] };
  for (const item of items) {
    const rank = rankOf(read(item));
    if (rank !== undefined) hits[rank].push(item);
  }
  return hits.exact.concat(hits.prefix, hits.label, hits.elsewhere);
}
