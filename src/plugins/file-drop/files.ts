import { attributeOf, closest } from '../../core/dom.js';
import type { Option } from '../../core/options.js';
import { attempt } from '../../core/warn.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Bytes, or a number with kB, MB or GB, which count in thousands. */
export const size: Option<number> = {
  fallback: Infinity,
  allowed: 'bytes, or a size such as 500 kB or 2 MB',
  parse(text) {
    const [, amount, prefix = ''] = /^(\d+(?:\.\d+)?)\s*([kmg]?)b?$/.exec(text.toLowerCase()) ?? [];
    return amount === undefined ? undefined : Number(amount) * 1000 ** ['', 'k', 'm', 'g'].indexOf(prefix);
  },
};

export function formatSize(bytes: number, near: Element): string {
  const step = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), UNITS.length - 1);
  const style = {
    style: 'unit',
    unit: UNITS[step],
    unitDisplay: step === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  } as const;
  const amount = bytes / 1000 ** step;
  const language = attributeOf(closest(near, '[lang]') ?? near, 'lang') ?? '';
  return attempt(() => amount.toLocaleString(language, style)) ?? amount.toLocaleString([], style);
}

/** As the `accept` attribute reads: endings, types, and `image/*` and its like. */
export function isAccepted(file: File, accept: string): boolean {
  const rules = accept.toLowerCase().match(/[^\s,]+/g);
  const fits = (rule: string): boolean => {
    if (rule.startsWith('.')) return file.name.toLowerCase().endsWith(rule);
    return rule.endsWith('*') ? file.type.startsWith(rule.replaceAll(/\*(\/\*)?/g, '')) : file.type === rule;
  };
  return rules?.some(fits) ?? true;
}

export function isSame(one: File, other: File): boolean {
  return one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;
}

export function filesOf(input: HTMLInputElement): File[] {
  return Array.from(input.files ?? []);
}

export function setFiles(input: HTMLInputElement, files: File[]): void {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}
