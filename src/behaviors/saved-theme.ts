import { attempt } from '../core/warn.js';

export const html = (): HTMLElement => document.documentElement;

export const asName = (text: string | null): string | undefined => text?.match(/^[\w-]+$/)?.[0];

/** Storage throws where the browser blocks it, and anything may have written to it. */
export const savedTheme = (): string | undefined => attempt(() => asName(localStorage.getItem('x-theme')));

/** Parsed here, not by the option reader, which would triple the script that blocks the first paint. */
export const isLocked = (): boolean => /^(true|1|)$/i.test(`${html().dataset.xThemeLocked?.trim()}`);
