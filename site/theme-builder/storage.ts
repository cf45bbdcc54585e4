// Each theme has a key of its own, so that one bad entry or a second tab cannot cost the others.
import { FONTS, type Theme } from './theme.js';

const PREFIX = 'x-theme-builder:';
const VERSION = 1;

const isHex = (value: unknown): boolean => typeof value === 'string' && /^#[0-9a-f]{6}$/.test(value);

function parse(name: string, json: string): Theme | undefined {
  try {
    const { version, scheme, accent, neutral, radius, font } = JSON.parse(json) as Theme & { version: unknown };
    const isReadable =
      version === VERSION &&
      /^[\w-]+$/.test(name) &&
      ['light', 'dark', 'auto'].includes(scheme) &&
      [accent, neutral].every(isHex) &&
      Number.isInteger(radius) &&
      radius >= 0 &&
      radius <= 20 &&
      Object.hasOwn(FONTS, font);
    return isReadable ? { name, scheme, accent, neutral, radius, font } : undefined;
  } catch {
    return undefined;
  }
}

/** By name; an entry that cannot be read is `undefined`. Throws where storage is blocked. */
export const loadThemes = (): Map<string, Theme | undefined> =>
  new Map(
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .sort()
      .map((key) => [key.slice(PREFIX.length), parse(key.slice(PREFIX.length), localStorage.getItem(key) ?? '')]),
  );

/** Returns false, and writes nothing, when an unreadable entry has the name. Throws where storage is blocked or full. */
export function saveTheme({ name, ...choices }: Theme): boolean {
  const existing = localStorage.getItem(PREFIX + name);
  if (existing !== null && !parse(name, existing)) return false;
  localStorage.setItem(PREFIX + name, JSON.stringify({ version: VERSION, ...choices }));
  return true;
}

export const deleteTheme = (name: string): void => localStorage.removeItem(PREFIX + name);
