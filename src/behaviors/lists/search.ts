// The one search, for menus, selects, autocomplete and the command palette.

/** Letters whose stroke or ligature Unicode does not take apart. */
const PLAIN: Partial<Record<string, string>> = { Ł: 'L', Ø: 'O', Đ: 'D', Æ: 'AE', Œ: 'OE' };

/**
 * Text as it is compared: without case, accents, width or stray spaces. Of the marks, only accents and the optional
 * vowels of Hebrew and Arabic go; in Japanese or Hindi a mark makes another letter. Upper case also settles ß, ı and ς.
 */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toUpperCase()
    .replace(/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065fŁØĐÆŒ]/g, (letter) => PLAIN[letter] ?? '')
    .replace(/\s\s+|\n/g, ' ')
    .trim();
}

/** Something to find, in folded text. */
export interface Searchable {
  label: string;
  /** The label with whatever else leads to it: keywords, a description, the names of its groups. */
  all: string;
}

export function searchable(label: string, others: string): Searchable {
  const folded = fold(label);
  return { label: folded, all: others === '' ? folded : `${folded} ${fold(others)}` };
}

/** How well an item answers a search, the best first. */
type Rank = 'exact' | 'prefix' | 'label' | 'elsewhere';

/** Makes the test for a search text. Its words may come in any order; an item that lacks one has no rank. */
function rankerFor(text: string): (item: Searchable) => Rank | undefined {
  const wanted = fold(text);
  const words = wanted.split(' ');
  return ({ label, all }) => {
    if (!words.every((word) => all.includes(word))) return undefined;
    if (label === wanted) return 'exact';
    if (label.startsWith(wanted)) return 'prefix';
    return label === all || words.every((word) => label.includes(word)) ? 'label' : 'elsewhere';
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
