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
function parseDay(iso) {
  const day = Date.parse(iso.slice(0, 10)) / DAY_LENGTH;
  return /^\d{4}-/.test(iso) && !Number.isNaN(day) ? day : void 0;
}
function dayAt(moment) {
  return Math.floor(moment / DAY_LENGTH);
}
function hoursOf(day) {
  return [day * DAY_LENGTH, (day + 1) * DAY_LENGTH - 1];
}
function toIsoMoment(moment) {
  return new Date(moment).toISOString().replace(/(:00)?\.000Z|Z/, "");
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
  DAY_LENGTH,
  addMonths,
  clamp,
  countFrom,
  dateOf,
  dayAt,
  dayOf,
  hoursOf,
  isWithin,
  parseDay,
  partsOf,
  startOfMonth,
  startOfWeek,
  toIso,
  toIsoMoment,
  today,
  weekdayOf,
  weeksOf
};
//# sourceMappingURL=days.js.map
