import { attributeOf, closest } from "../../core/dom.js";
import { attempt } from "../../core/warn.js";
import { dateOf } from "./days.js";
const SUNDAY_REGIONS = /BD|BR|CA|CO|HK|ID|IL|IN|JP|KE|KR|MX|PE|PH|PK|PT|SA|SG|TH|TW|US|VE|ZA/;
const SATURDAY_REGIONS = /AF|BH|DZ|EG|IQ|IR|JO|KW|LY|OM|QA|SD|SY/;
const FULL = { dateStyle: "full" };
const formats = /* @__PURE__ */ new Map();
function localeOf(element) {
  const lang = attributeOf(closest(element, "[lang]") ?? document.documentElement, "lang") ?? "";
  return attempt(() => new Intl.Locale(lang.replaceAll("_", "-"))) ?? new Intl.Locale(navigator.language);
}
function firstWeekdayOf(locale) {
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay;
  const region = locale.maximize().region ?? "";
  if (SATURDAY_REGIONS.test(region)) return 6;
  return SUNDAY_REGIONS.test(region) ? 7 : 1;
}
function formatOf(locale, style) {
  const key = JSON.stringify([locale.toString(), style]);
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...style, calendar: "gregory", timeZone: "UTC" });
  formats.set(key, format);
  return format;
}
function nameOf(day, locale, style = FULL) {
  return formatOf(locale, style).format(dateOf(day));
}
export {
  FULL,
  firstWeekdayOf,
  formatOf,
  localeOf,
  nameOf
};
//# sourceMappingURL=locale.js.map
