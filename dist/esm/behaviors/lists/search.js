const PLAIN = {
  \u0141: "L",
  \u00D8: "O",
  \u0110: "D",
  \u00D0: "D",
  \u0126: "H",
  \u00DE: "TH",
  \u00C6: "AE",
  \u0152: "OE",
  \u06A9: "\u0643",
  \u06CC: "\u064A"
};
const KANA_DISTANCE = 96;
function fold(text) {
  return text.normalize("NFKD").toUpperCase().replace(/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065f\u0640\p{Cf}ŁØĐÐĦÞÆŒکی]/gu, (letter) => PLAIN[letter] ?? "").replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - KANA_DISTANCE)).replace(/\s\s+|[\n\t]/g, " ").trim();
}
const PUNCTUATION = /[.,'"`´ʻʼ\p{Pd}\p{Pi}\p{Pf}](?:(?!\d)|(?<=\p{L}.))/gu;
const DIGRAPHS = { \u00E4: "ae", \u00F6: "oe", \u00F8: "oe", \u00FC: "ue", \u00E5: "aa" };
const PLAIN_WORDS = /^\w+(?: \w+)*$/;
function spellingsOf(text) {
  if (PLAIN_WORDS.test(text)) return [text.toUpperCase()];
  const spelledOut = text.normalize().toLowerCase().replace(/[äöøüå]/g, (letter) => DIGRAPHS[letter] ?? letter);
  return [fold(text.replace(PUNCTUATION, "")), fold(spelledOut.replace(PUNCTUATION, " "))];
}
function searchable(label, others) {
  const labels = spellingsOf(label);
  return { labels, all: (others === "" ? labels : [...labels, ...spellingsOf(others)]).join("\n") };
}
function rankerFor(text) {
  const words = text.split(/\s+/).map(spellingsOf);
  const wanted = spellingsOf(text);
  const holdsWords = (place) => words.every((word) => word.some((one) => place.includes(one)));
  const isWanted = (label) => wanted.includes(label);
  const startsAsWanted = (label) => wanted.some((one) => label.startsWith(one));
  return ({ labels, all }) => {
    if (!holdsWords(all)) return void 0;
    if (labels.some(startsAsWanted)) return labels.some(isWanted) ? "exact" : "prefix";
    return labels[0] === all || labels.some(holdsWords) ? "label" : "elsewhere";
  };
}
function search(items, text, read) {
  const rankOf = rankerFor(text);
  const hits = { exact: [], prefix: [], label: [], elsewhere: [] };
  for (const item of items) {
    const rank = rankOf(read(item));
    if (rank !== void 0) hits[rank].push(item);
  }
  return hits.exact.concat(hits.prefix, hits.label, hits.elsewhere);
}
export {
  fold,
  search,
  searchable
};
//# sourceMappingURL=search.js.map
