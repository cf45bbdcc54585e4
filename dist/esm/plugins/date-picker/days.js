const DAY_LENGTH = 864e5;
function dateOf(day) {
  return new Date(day * DAY_LENGTH);
}
function dayOf(year, month, date) {
  return (/* @__PURE__ */ new Date(0)).setUTCFullYear(year, month, date) / DAY_LENGTH;
}
function partsOf(day) {
  const date = dateOf(day);
  return [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
}
function today() {
  const now = /* @__PURE__ */ new Date();
  return dayOf(now.getFullYear(), now.getMonth(), now.getDate());
}
function toIso(day) {
  return dateOf(day).toISOString().slice(0, 10);
}
function parseDay(text) {
  const relative = /^today([+-]\d{1,5})?$/.exec(text);
  if (relative) return today() + Number(relative[1] ?? 0);
  const iso = /^\d{4}-\d\d-\d\d(?=T|$)/.exec(text)?.[0] ?? "";
  const day = Date.parse(iso) / DAY_LENGTH;
  return !Number.isNaN(day) && toIso(day) === iso ? day : void 0;
}
function parseSpan(text) {
  const days = text.split("/").map(parseDay);
  const [first, last] = [days[0], days.at(-1)];
  return days.length <= 2 && first !== void 0 && last !== void 0 && first <= last ? [first, last] : void 0;
}
function isWithin(day, [first, last]) {
  return day >= first && day <= last;
}
function clamp(day, [first, last]) {
  return Math.max(first, Math.min(day, last));
}
function weekdayOf(day) {
  return (dateOf(day).getUTCDay() + 6) % 7 + 1;
}
function startOfWeek(day, firstWeekday) {
  return day - (weekdayOf(day) - firstWeekday + 7) % 7;
}
function startOfMonth(day, monthsLater = 0) {
  const [year, month] = partsOf(day);
  return dayOf(year, month + monthsLater, 1);
}
function addMonths(day, months) {
  return Math.min(startOfMonth(day, months) + day - startOfMonth(day), startOfMonth(day, months + 1) - 1);
}
function countFrom(first, length) {
  return Array.from({ length }, (_, index) => first + index);
}
function weeksOf(day, firstWeekday) {
  const first = startOfWeek(startOfMonth(day), firstWeekday);
  return countFrom(0, 6).map((week) => countFrom(first + week * 7, 7));
}
export {
  addMonths,
  clamp,
  countFrom,
  dateOf,
  dayOf,
  isWithin,
  parseDay,
  parseSpan,
  partsOf,
  startOfMonth,
  startOfWeek,
  toIso,
  today,
  weekdayOf,
  weeksOf
};
//# sourceMappingURL=days.js.map
