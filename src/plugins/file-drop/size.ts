import type { Option } from '../../core/options.js';
import { readNumber } from '../../core/printed.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

const formats = new Map<string, Intl.NumberFormat>();

function formatOf(language: string, power: number): Intl.NumberFormat {
  const key = `${language} ${power}`;
  const style = {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  } as const;
  const format = formats.get(key) ?? new Intl.NumberFormat(language, style);
  formats.set(key, format);
  return format;
}

export function formatSize(bytes: number, language: string): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  return formatOf(language, power).format(bytes / 1000 ** power);
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/\P{L}/gu, '');
}

/** The bytes in a unit: `MB`, `M` and `Mo` count in thousands, `MiB` and `Mio` in 1,024s. */
function bytesIn(unit: string, amount: number, language: string): number | undefined {
  const [isKnown, prefix = '', binary] = /^(?:([kmgt])(i)?)?(?:b|o|bytes?)?$/.exec(unit) ?? [];
  if (isKnown !== undefined) return (binary === undefined ? 1000 : 1024) ** ['', 'k', 'm', 'g', 't'].indexOf(prefix);
  const power = UNITS.findIndex((_unit, index) => lettersOf(formatOf(language, index).format(amount)) === unit);
  return power < 0 ? undefined : 1000 ** power;
}

/** Bytes, or a number and a unit, in English or in the page's language. */
export const size: Option<number> = {
  fallback: Infinity,
  allowed: 'bytes, or a size such as 500 kB or 2 MB',
  parse(text, reading) {
    const [, before = '', digits = '', after = ''] = /^([^\d.-]*)([\d\s.,'’]*\d)(\D*)$/.exec(text) ?? [];
    const amount = readNumber(digits, reading);
    if (amount === undefined) return undefined;
    const unit = bytesIn(lettersOf(before + after), amount, reading?.language() ?? 'en');
    return unit === undefined ? undefined : Math.round(amount * unit);
  },
};
