// Reads numbers and lists as Python, Ruby and PHP print them.

/** Where a text stands, and how to say what is wrong with it or with a part of it. */
export interface Reading {
  language(): string;
  complain(cause: string): void;
}

/** Thousands set apart by one sign, as in `1,234,567` or India's `12,34,567`; then a fraction after another. */
const GROUPED = /^(-?[1-9]\d{0,2}([\s.,'’])(?:\d\d\d?\2)*\d{3})(?:(?!\2)[.,](\d+))?$/;

/**
 * Whether the one sign in `1,500` or `1.500` sets thousands apart, where that is sure. The language tells. But every
 * template prints a fraction with a point unless it is told otherwise, and never with a last zero.
 */
function isThousands(text: string, language: string | undefined): boolean | undefined {
  const hasDecimalComma = (0.5).toLocaleString(language).includes(',');
  if (text.includes(',')) return hasDecimalComma ? undefined : true;
  return hasDecimalComma === text.endsWith('0') ? hasDecimalComma : undefined;
}

export function readNumber(text: string, reading?: Reading): number | undefined {
  const [, whole, , fraction = ''] = GROUPED.exec(text) ?? [];
  const isGrouped = whole !== undefined && (!/^-?\d+[.,]\d+$/.test(text) || isThousands(text, reading?.language()));
  if (isGrouped === undefined) {
    reading?.complain('the sign may stand for thousands or for a fraction');
    return undefined;
  }
  const number = Number(isGrouped ? `${whole?.replace(/[^\d-]/g, '')}.${fraction}` : text.replace(',', '.'));
  return text !== '' && Number.isFinite(number) ? number : undefined;
}

/** What stands inside a printed array, tuple, set or query set, without quotes and without the keys that PHP adds. */
export function unwrapList(text: string): string {
  const inside = /^(?:#?<\w+:? |\w+\((?=[[{]))?[[({](.*?)(?:[\]}][>)]?|\))$/s.exec(text)?.[1] ?? text;
  return inside.replace(/"\d+":|["'\\]/g, '');
}

/** The items of such a list, or of one that is set apart by commas or spaces. Ruby's symbols lose their colon. */
export function itemsOf(text: string): string[] {
  return unwrapList(text).match(/[^\s,;:|]+/g) ?? [];
}
