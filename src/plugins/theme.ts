import { onTrigger } from '../behaviors/actions/triggers.js';
import { html, isLocked, isThemeName, savedTheme } from '../behaviors/page/stored.js';
import { matches, queryAll, type Root, setAttributes } from '../core/dom.js';
import { emit, on, onPageRestored } from '../core/events.js';
import { readOptions, text } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
import { itemsOf } from '../core/printed.js';
import { isFirstTime } from '../core/shared.js';
import { attempt, warn } from '../core/warn.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'change.theme': CustomEvent<{ theme: string }>;
  }
}

const TRIGGERS = '[data-x-toggle=theme]';
const DARK = '(prefers-color-scheme:dark)';

const schema = {
  /** The theme that a trigger sets. Without one, it cycles. */
  value: text(),
  /** The themes that it cycles through, separated by commas or spaces. */
  themes: text(),
};

function chosen(): string {
  const name = html().dataset.xTheme ?? '';
  return name === '' ? 'auto' : name;
}

function system(): string {
  return matchMedia(DARK).matches ? 'dark' : 'light';
}

function get(): string {
  return chosen() === 'auto' ? system() : chosen();
}

function markTrigger(trigger: HTMLElement): void {
  const { value } = readOptions('theme', schema, trigger);
  if (value === '') return;
  const isChosen = value === chosen();
  if (trigger instanceof HTMLInputElement) trigger.checked = isChosen;
  if (matches(trigger, 'button:not([role],.MenuItem)')) setAttributes(trigger, { 'aria-pressed': isChosen });
}

function markTriggers(root: Root): void {
  queryAll(root, TRIGGERS).forEach(markTrigger);
}

function announce(): void {
  emit(html(), 'change.theme', { theme: get() });
}

function apply(name: string | undefined): void {
  if (name === undefined || name === chosen() || isLocked()) return;
  html().dataset.xTheme = name;
  markTriggers(document);
  announce();
}

/** A router that brings a new body may give `html` the server's attributes too. */
function restoreOnNewPage(body: HTMLElement): void {
  if (isFirstTime(body, 'theme restored')) apply(savedTheme());
}

function set(name: string): void {
  if (!isThemeName(name)) return warn('theme', html(), `"${name}" is not valid; use a theme name`);
  if (!isLocked()) attempt(() => localStorage.setItem('x-theme', name));
  apply(name);
}

function cycle(themes?: string[]): void {
  // As a listener, it is given an event.
  const names = Array.isArray(themes) && themes.length > 0 ? themes : ['dark', 'light'];
  const index = names.indexOf(names.includes(chosen()) ? chosen() : get());
  set(names[(index + 1) % names.length] as string);
}

interface ThemeApi {
  /** The name of the page's theme; for `auto`, the one that the system chose. */
  get(): string;
  /** Applies a theme to the page and saves the choice. */
  set(name: string): void;
  /** Goes to the next of `themes`, by default dark and light. From any other theme, it goes to the first. */
  cycle(themes?: string[]): void;
}

export const Theme: Plugin & ThemeApi = {
  name: 'theme',
  options: schema,
  markup: TRIGGERS,
  clicks: TRIGGERS,
  get,
  set,
  cycle,
  attributeFilter: ['aria-pressed'],
  connect: { [TRIGGERS]: markTrigger, body: restoreOnNewPage },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      const { value, themes } = readOptions('theme', schema, trigger);
      if (value === '') cycle(itemsOf(themes));
      else set(value);
      markTriggers(root);
    });
    if (root !== document) return;
    apply(savedTheme());
    on(matchMedia(DARK), 'change', undefined, () => (chosen() === 'auto' ? announce() : apply(system())));
    on(window, 'storage', undefined, ({ key }) => {
      if (key === 'x-theme') apply(savedTheme() ?? 'auto');
    });
    // A page in the back-forward cache hears no storage events.
    onPageRestored(undefined, () => apply(savedTheme()));
  },
};
