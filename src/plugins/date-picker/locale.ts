import { dateOf, type Day } from './days.js';

interface WeekInfo {
  firstDay: number;
}

type Locale = Intl.Locale & { getWeekInfo?: () => WeekInfo; weekInfo?: WeekInfo };

/** For browsers without week data: every region that CLDR 48 starts on another day than Monday. */
const REGIONS_BY_WEEKDAY = {
  5: 'MV',
  6: 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY',
  7:
    'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE ' +
    'PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW',
};

export const FULL = { dateStyle: 'full' } as const;

const formats = new Map<string, Intl.DateTimeFormat>();

export function firstWeekdayOf(locale: Locale): number {
  const info = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (info) return info.firstDay;
  const region = locale.maximize().region ?? '';
  const entry = Object.entries(REGIONS_BY_WEEKDAY).find(([, regions]) => regions.split(' ').includes(region));
  return Number(entry?.[0] ?? 1);
}

/** Always Gregorian, as the grid and the input are, whichever calendar the language prefers. */
export function formatOf(language: string, style: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = JSON.stringify([language, style]);
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(language, { ...style, calendar: 'gregory', timeZone: 'UTC' });
  formats.set(key, format);
  return format;
}

export function nameOf(day: Day, language: string, style: Intl.DateTimeFormatOptions = FULL): string {
  return formatOf(language, style).format(dateOf(day));
}
