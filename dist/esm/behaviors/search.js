const PLAIN = { \u0141: "L", \u00D8: "O", \u0110: "D", \u00C6: "AE", \u0152: "OE" };
function fold(text) {
  return text.normalize("NFKD").toUpperCase().replace(/[\u0300-\u036f\u05b0-\u05c7\u064b-\u065fŁØĐÆŒ]/g, (letter) => PLAIN[letter] ?? "").replace(/\s\s+|\n/g, " ").trim();
}
function searchable(label, others) {
  const folded = fold(label);
  return { label: folded, all: others === "" ? folded : `${folded} ${fold(others)}` };
}
function rankerFor(text) {
  const wanted = fold(text);
  const words = wanted.split(" ");
  return ({ label, all }) => {
    if (!words.every((word) => all.includes(word))) return void 0;
    if (label === wanted) return "exact";
    if (label.startsWith(wanted)) return "prefix";
    return label === all || words.every((word) => label.includes(word)) ? "label" : "elsewhere";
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
