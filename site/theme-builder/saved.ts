import { byId, part, say, stamp } from './page.js';
import { deleteTheme, loadThemes, saveTheme } from './storage.js';
import type { Theme } from './theme.js';

const BLOCKED = 'This browser does not let the page save themes. Export yours to keep it.';

/** Runs the list of saved themes, and returns the function that saves one. */
export function startSavedThemes(open: (theme: Theme) => void): (theme: Theme) => void {
  function itemOf(theme: Theme): HTMLElement {
    const item = stamp('saved-item', { name: theme.name, 'delete-label': `Delete ${theme.name}` });
    part(item, 'delete').dataset.xConfirm = `Delete the theme ${theme.name}?`;
    part(item, 'swatch').style.background = theme.accent;
    part(item, 'open').addEventListener('click', () => {
      open(theme);
      say('saved-status', `Opened ${theme.name}.`);
    });
    part(item, 'delete').addEventListener('click', () => {
      deleteTheme(theme.name);
      byId('saved-title').focus();
      list();
      say('saved-status', `Deleted ${theme.name}.`);
    });
    return item;
  }

  function list(): void {
    try {
      const entries = [...loadThemes()];
      const unreadable = entries.filter(([, theme]) => !theme).map(([name]) => name);
      byId('saved').replaceChildren(...entries.flatMap(([, theme]) => (theme ? [itemOf(theme)] : [])));
      byId('saved-empty').hidden = entries.length > unreadable.length;
      byId('unreadable').hidden = !unreadable.length;
      say('unreadable-names', unreadable.join(', '));
    } catch {
      say('saved-status', BLOCKED);
    }
  }

  list();
  addEventListener('storage', list);

  return (theme) => {
    try {
      const refusal = `Not saved: a theme that cannot be read is already called ${theme.name}. Choose another name.`;
      say('saved-status', saveTheme(theme) ? `Saved ${theme.name}.` : refusal);
      list();
    } catch {
      say('saved-status', BLOCKED);
    }
  };
}
