import { asName, html, isLocked, savedTheme } from '../behaviors/saved-theme.js';
import { onTrigger } from '../behaviors/triggers.js';
import { queryAll, type Root, setAttributes } from '../core/dom.js';
import { emit, on } from '../core/events.js';
import { readOptions, text } from '../core/options.js';
import type { Plugin } from '../core/plugin.js';
import { attempt, warn } from '../core/warn.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'change.theme': CustomEvent<{ theme: string }>;
  }
}

const TRIGGERS = '[data-x-toggle=theme]';
const DARK = '(prefers-color-scheme:dark)';

const schema = { value: text() };

const chosen = (): string => html().dataset.xTheme || 'auto';
const system = (): string => (matchMedia(DARK).matches ? 'dark' : 'light');
const get = (): string => (chosen() === 'auto' ? system() : chosen());

const markTrigger = (trigger: HTMLInputElement): void => {
  const { value } = readOptions('theme', schema, trigger);
  if (!value) return;
  trigger.checked = value === chosen();
  if (trigger.matches('button:not([role],.MenuItem)')) setAttributes(trigger, { 'aria-pressed': trigger.checked });
};

const markTriggers = (root: Root): void => queryAll<HTMLInputElement>(root, TRIGGERS).forEach(markTrigger);

const announce = (): unknown => emit(html(), 'change.theme', { theme: get() });

const apply = (name: string | undefined): void => {
  if (!name || name === chosen() || isLocked()) return;
  html().dataset.xTheme = name;
  markTriggers(document);
  announce();
};

const set = (name: string): void => {
  if (!asName(name)) return warn('theme', html(), `"${name}" is not valid; use a theme name`);
  if (!isLocked()) attempt(() => localStorage.setItem('x-theme', name));
  apply(name);
};

const cycle = (): void => set(get() === 'dark' ? 'light' : 'dark');

interface ThemeApi {
  /** The name of the page's theme; for `auto`, the one that the system chose. */
  get(): string;
  /** Applies a theme to the page and saves the choice. */
  set(name: string): void;
  /** Goes from dark to light, and from any other theme to dark. */
  cycle(): void;
}

export const Theme: Plugin & ThemeApi = {
  name: 'theme',
  options: schema,
  get,
  set,
  cycle,
  connect: { [TRIGGERS]: markTrigger },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, (trigger) => {
      const { value } = readOptions('theme', schema, trigger);
      if (value) set(value);
      else cycle();
      markTriggers(root);
    });
    if (root !== document) return;
    apply(savedTheme());
    on(matchMedia(DARK), 'change', undefined, () => (chosen() === 'auto' ? announce() : apply(system())));
    on(window, 'storage', undefined, ({ key }) => key === 'x-theme' && apply(savedTheme() ?? 'auto'));
    // A page in the back-forward cache hears no storage events.
    on(window, 'pageshow', undefined, ({ persisted }) => persisted && apply(savedTheme()));
  },
};
