import { dateOf } from "./days.js";
const REGIONS_BY_WEEKDAY = {
  5: "MV",
  6: "AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY",
  7: "AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW"
};
const FULL = { dateStyle: "full" };
const formats = /* @__PURE__ */ new Map();
function firstWeekdayOf(locale) {
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay;
  const region = locale.maximize().region ?? "";
  const entry = Object.entries(REGIONS_BY_WEEKDAY).find(([, regions]) => regions.split(" ").includes(region));
  return Number(entry?.[0] ?? 1);
}
function formatOf(language, style) {
  const key = JSON.stringify([language, style]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(language, { ...style, calendar: "gregory", timeZone: "UTC" });
  formats.set(key, format);
  return format;
}
function nameOf(day, language, style = FULL) {
  return formatOf(language, style).format(dateOf(day));
}
export {
  FULL,
  firstWeekdayOf,
  formatOf,
  nameOf
};
//# sourceMappingURL=locale.js.map
