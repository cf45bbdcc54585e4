const COMMAS = ",\uFF0C\u3001\u060C";
const BREAKS = "\r\n\v\u2028\u2029	;\uFF1B\u061B";
const PIECE = new RegExp(`( *(?:"[^"]*")*[^${COMMAS}${BREAKS}]*)([${COMMAS}${BREAKS}]|$)`, "g");
const DEBRIS = /[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g;
const BULLET = /^\s*[•◦▪]/;
const ADDRESS = /\S@[^\s@]+\s*$/;
const QUOTED = /^(?:"[^"]*")+$/;
function piecesOf(text) {
  return Array.from(text.matchAll(PIECE), ([, piece = "", end = ""]) => ({ text: piece, end }));
}
function isComma(end) {
  return end !== "" && COMMAS.includes(end);
}
function tidy(item) {
  const text = item.replace(BULLET, "").replace(/\s+/g, " ").trim();
  return QUOTED.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
}
function areCommasText(pieces) {
  const isBreak = (end) => end !== "" && !isComma(end);
  const separates = ({ text, end }, index) => {
    const followsComma = isComma(pieces[index - 1]?.end ?? "");
    if (QUOTED.test(text.trim())) return followsComma || isComma(end);
    return followsComma && text.trim() === "" && isBreak(end);
  };
  return pieces.some(({ end }) => isBreak(end)) && !pieces.some(separates);
}
function readList(given, isKnown) {
  const text = given.replace(DEBRIS, "").trim();
  if (text !== "" && isKnown(text)) return [text];
  const pieces = piecesOf(text);
  const keepsCommas = areCommasText(pieces);
  const items = [];
  let item = "";
  for (const [index, { text: piece, end }] of pieces.entries()) {
    item += piece;
    const next = pieces[index + 1]?.text ?? "";
    if (isComma(end) && (keepsCommas ? !ADDRESS.test(piece) : isKnown(tidy(item + end + next)))) {
      item += end;
    } else {
      items.push(tidy(item));
      item = "";
    }
  }
  return items.filter((name) => name !== "");
}
function splitTyped(text) {
  const pieces = piecesOf(text);
  const open = pieces.findIndex((piece) => piece.end === "" || /^ *"[^"]*$/.test(piece.text));
  const length = pieces.slice(0, open).reduce((sum, piece) => sum + piece.text.length + piece.end.length, 0);
  return [text.slice(0, length), text.slice(length)];
}
export {
  readList,
  splitTyped
};
//# sourceMappingURL=pasted.js.map
