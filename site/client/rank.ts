export interface Section {
  page: string;
  /** Empty for the top of a page. */
  heading: string;
  url: string;
  text: string;
}

const EXCERPT = 140;

export const wordsOf = (query: string): string[] => query.toLowerCase().match(/\S+/g) ?? [];

/** Zero unless the section has every word. A page's title counts most, then a heading, then the text. */
function scoreOf(section: Section, words: string[]): number {
  const [page, heading, text] = [section.page, section.heading, section.text].map((part) => part.toLowerCase());
  const scores = words.map((word) => {
    const inTitle = page === word ? 12 : page?.includes(word) ? 8 : 0;
    const mentions = Math.min((text?.split(word).length ?? 1) - 1, 3);
    return (heading ? inTitle / 4 : inTitle * 2) + (heading?.includes(word) ? 6 : 0) + mentions;
  });
  return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 0);
}

export const rank = (sections: Section[], words: string[]): Section[] =>
  sections
    .map((section) => ({ section, score: scoreOf(section, words) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => section);

/** The text around the first of the words that it holds, as what comes before, the word, and what follows. */
export function excerptOf(text: string, words: string[]): [string, string, string] {
  const word = words.find((each) => text.toLowerCase().includes(each)) ?? '';
  const at = text.toLowerCase().indexOf(word);
  const start = at > 20 ? text.lastIndexOf(' ', at - 8) + 1 : 0;
  const end = at + word.length;
  return [(start ? '… ' : '') + text.slice(start, at), text.slice(at, end), text.slice(end, end + EXCERPT)];
}
