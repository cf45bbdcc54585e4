import { type Root } from '../../core/dom.js';
import type { FormOptions } from './options.js';
declare const KINDS: readonly ["errors", "leading", "general", "summaries", "help", "invalid"];
/** Selectors for what servers print, from the lists in scss/components/Form/_theme.scss. */
export type Names = Record<(typeof KINDS)[number], string>;
export declare function namesIn(root: Root): Names;
/** Gives what the options name a mark that is in those lists. */
export declare function markOwnNames(form: HTMLElement, { errors, leadingErrors, help }: FormOptions): void;
export {};
