import { unwrapList } from "../../core/printed.js";
import { keyOf, namesIn } from "./names.js";
import { DATES, readDate, simplify } from "./printed-date.js";
const LINK = /^(\/|\.\.\.?|-|–|to)$/;
function wordsIn(gap, language) {
  const isFiller = (word) => word === "from" || namesIn(language).weekdays.has(keyOf(word));
  return gap.replace(/[\p{L}\p{M}]+(-\p{L}+)?\.?/gu, (word) => isFiller(word) ? "" : word).replace(/[\s,،、;:|{}]+/g, " ").trim();
}
function readSpans(given, dialect) {
  const text = unwrapList(simplify(given, dialect.language));
  const spans = [];
  let open;
  let position = 0;
  for (const match of text.matchAll(DATES)) {
    const gap = wordsIn(text.slice(position, match.index), dialect.language);
    position = match.index + match[0].length;
    const date = readDate(match, dialect);
    if (date && open && LINK.test(gap) && date.day >= open[0].day) {
      open[1] = gap === "..." ? { day: date.day - 1 } : date;
      open = void 0;
      continue;
    }
    if (LINK.test(gap)) dialect.complain("a span needs a first day and a later one");
    else if (gap !== "") dialect.complain(`${gap} is not a date`);
    open = date && [date, date];
    if (open) spans.push(open);
  }
  const rest = wordsIn(text.slice(position), dialect.language);
  if (rest !== "") dialect.complain(`${rest} is not a date`);
  return spans.filter(([first, last]) => first.day <= last.day);
}
function readSpan(text, dialect) {
  let isSound = true;
  const spans = readSpans(text, { ...dialect, complain: () => isSound = false });
  return isSound && spans.length === 1 ? spans[0] : void 0;
}
export {
  readSpan,
  readSpans
};
//# sourceMappingURL=printed-spans.js.map
