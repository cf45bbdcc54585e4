import { countFrom, dateOf, dayOf, partsOf, today } from "./days.js";
import { formatOf } from "./locale.js";
import { keyOf, namesIn } from "./names.js";
const WORD = String.raw`[\p{L}\p{M}]`;
const WORDS = String.raw`[^\d,;/]{3,24}`;
const ENDING = String.raw`(?:-?${WORD}+| \p{L}\.)?`;
const SHAPES = [
  String.raw`today(?:[+-]\d{1,5})?`,
  String.raw`\d{4}(?<sign>[-/.]) ?\d\d?\k<sign> ?\d\d?`,
  String.raw`\d\d?(?<mark>[-/.]) ?\d\d?\k<mark> ?\d{4}(?: \p{L}\.)?`,
  String.raw`\d\d?${WORDS}(?:[,\u060c] )?\d{4}(?!-\d)${ENDING}`,
  String.raw`${WORD}+\.? \d\d?(?:st|nd|rd|th)?,? \d{4}`,
  String.raw`\d{4}${WORDS}\d\d?(?:(?<=gada \d+)\. ${WORD}+|${ENDING})`
];
const DIGITS = String.raw`\d\d?[:.]\d\d(?::\d\d(?:\.\d+)?)?(?!\.?\d)|\d\d?(?= ?[ap]\.?m\b)|noon|midnight`;
const BEFORE = String.raw`(?<= )${WORD}+ ?`;
const AFTER = String.raw` ?(?!to |none|nil|null|today)${WORD}(?:${WORD}|\.(?!\.))*(?!${WORD}|\.? \d+,? \d{4})`;
const OFFSET = String.raw` ?[+-]\d\d:?\d\d\b(?: \([^)]*\))?`;
const TIME = String.raw`[^\d/]{1,10}?(?<before>${BEFORE})?(?<clock>${DIGITS})(?<after>${AFTER})?(?:${OFFSET})?`;
const DATES = new RegExp(
  String.raw`(?<![\d\p{L}\p{M}])(?<date>${SHAPES.join("|")})(?!\d)(?:\.(?!\.))?(?:${TIME})?`,
  "gu"
);
function fromPython(_call, numbers) {
  const [year, month, date, ...clock] = numbers.match(/\d+/g) ?? [];
  const time = clock.slice(0, 3).map((part) => part.padStart(2, "0"));
  return `${year}-${month}-${date} ${time.join(":")}`;
}
function simplify(text, language) {
  const digitOf = (digit) => String(countFrom(0, 10).find((number) => number.toLocaleString(language) === digit) ?? digit);
  return text.normalize("NFKC").toLowerCase().replace(/\p{Cf}/gu, "").replace(/[^\P{Nd}\d]/gu, digitOf).replace(/datetime\.date(?:time)?\(([\d, ]+)(?:tzinfo=.*?\)+|\))/g, fromPython).replace(/\{"date":"([^"]*)"[^}]*\}/g, "$1").replace(/(\d+)[年년] ?(\d+)[月월] ?(\d+)[日일]/g, "$1-$2-$3 ").replace(/(\d+:\d+ )?(?:ngày )?(\d+) (?:tháng|thg) (\d+),? (?:năm )?(\d+)/g, "$2.$3.$4 $1").replace(/^every 1 day /, "").replace(/\s*\n\s*/g, ", ").replace(/\s+/g, " ");
}
function isDayFirst(text, first, second, dialect) {
  if (text.includes(".") || first > 12 || first === second) return true;
  if (second > 12) return false;
  const parts = formatOf(dialect.language, {}).formatToParts(dateOf(0));
  const isOwnForm = dialect.language !== "en" && text.includes(parts[1]?.value.at(-1) ?? "");
  const lead = parts.find(({ type }) => type !== "literal")?.type;
  if ((dialect.isPersonal === true || isOwnForm) && lead !== "year") return lead === "day";
  dialect.complain(`${text} may have its day or its month first`);
  return void 0;
}
function monthIn(text, { language, complain }) {
  const { months } = namesIn(language);
  const words = text.split(/[\s\d-]+/).map(keyOf);
  const keys = [keyOf(text), ...words, ...words.map((word) => word.replace(/^ב/, ""))];
  const month = keys.map((key) => months.get(key) ?? NaN).find((number) => number > 0);
  if (month === void 0) complain(`${text} names no month of lang="${language}"`);
  return month;
}
function readDay(text, dialect) {
  if (text.startsWith("today")) return today() + Number(text.slice("today".length));
  const year = Number(/\d{4}/.exec(text));
  const [first = 0, second] = (text.replace(/\d{4}/, "").match(/\d+/g) ?? []).map(Number);
  let [month, date] = [first, second ?? first];
  if (second === void 0) {
    month = monthIn(text, dialect) ?? NaN;
  } else if (!/^\d{4}/.test(text)) {
    const isSwapped = isDayFirst(text, first, second, dialect);
    if (isSwapped === void 0) return void 0;
    if (isSwapped) [month, date] = [second, first];
  }
  const day = dayOf(year, month - 1, date);
  if (year > 0 && String(partsOf(day)) === String([year, month - 1, date])) return day;
  dialect.complain(`there is no ${text}`);
  return void 0;
}
function readTime(clock, before, after, dialect) {
  const digits = clock.replace("noon", "12:00").replace("midnight", "0:00");
  const [hour = 0, minute = 0, second = 0] = digits.replace(/^(\d+)\./, "$1:").split(":").map(Number);
  const words = [before, after].map(keyOf).filter((word) => word !== "");
  const half = words.map((word) => namesIn(dialect.language).halves.get(word)).find((hours2) => hours2 !== void 0);
  const isUnsure = half === void 0 && hour <= 12 && !/^(|z|utc|msk|uhr|[a-z]{2,4}t)$/.test(keyOf(after));
  if (isUnsure || hour > 23 || minute > 59 || second >= 60) {
    dialect.complain(`the time ${clock}${after} is not understood`);
    return void 0;
  }
  const hours = half === void 0 || hour > 12 ? hour : hour % 12 + half;
  return (hours * 60 + minute) * 6e4 + Math.floor(second * 1e3);
}
function readDate({ groups = {} }, dialect) {
  const { date = "", clock, before = "", after = "" } = groups;
  const day = readDay(date, dialect);
  if (day === void 0) return void 0;
  return { day, time: clock === void 0 ? void 0 : readTime(clock, before, after, dialect) };
}
export {
  DATES,
  readDate,
  simplify
};
//# sourceMappingURL=printed-date.js.map
