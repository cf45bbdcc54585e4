import { attributeOf, closest } from '../../core/dom.js';
import { attempt } from '../../core/warn.js';
import { dateOf, type Day } from './days.js';

interface WeekInfo {
  firstDay: number;
}

type Locale = Intl.Locale & { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };

/** For browsers without week data: the larger regions whose week does not start on Monday. */
const SUNDAY_REGIONS = /BD|BR|CA|CO|HK|ID|IL|IN|JP|KE|KR|MX|PE|PH|PK|PT|SA|SG|TH|TW|US|VE|ZA/;
const SATURDAY_REGIONS = /AF|BH|DZ|EG|IQ|IR|JO|KW|LY|OM|QA|SD|SY/;

export const FULL = { dateStyle: 'full' } as const;

const formats = new Map<string, Intl.DateTimeFormat>();

/** The closest `lang`, also written as `pt_BR`. Where there is none, or it is malformed, the browser's. */
export function localeOf(element: Element): Locale {
  const lang = attributeOf(closest(element, '[lang]') ?? document.documentElement, 'lang') ?? '';
  return attempt(() => new Intl.Locale(lang.replaceAll('_', '-'))) ?? new Intl.Locale(navigator.language);
}

export function firstWeekdayOf(locale: Locale): number {
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay;
  const region = locale.maximize().region ?? '';
  if (SATURDAY_REGIONS.test(region)) return 6;
  return SUNDAY_REGIONS.test(region) ? 7 : 1;
}

/** Always Gregorian, as the grid and the input are, whichever calendar the language prefers. */
export function formatOf(locale: Locale, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([locale.toString(), style]);
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
  formats.set(key, format);
  return format;
}

export function nameOf(day: Day, locale: Locale, style: Intl.DateTimeFormatOptions = FULL): string {
  return formatOf(locale, style).format(dateOf(day));
}
