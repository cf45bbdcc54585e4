// Fills the command palette with the manual's sections. Searching, keys and announcements are the palette's own.
import type * as Library from '../../src/index.js';

declare const Oriel: typeof Library;

interface Section {
  page: string;
  heading: string;
  url: string;
  text: string;
}

function itemOf({ page, heading, url, text }: Section): Library.MenuItemData {
  return { label: heading === '' ? page : `${page} › ${heading}`, href: url, keywords: text };
}

export function enableSearch(dialog: HTMLDialogElement): void {
  const menu = dialog.querySelector('.Menu') as HTMLElement;
  const empty = dialog.querySelector('.MenuEmpty') as HTMLElement;
  let isRequested = false;

  async function fill(): Promise<void> {
    if (isRequested) return;
    isRequested = true;
    empty.textContent = 'Loading…';
    try {
      const sections = (await (await fetch('/site/search.json')).json()) as Section[];
      const pagesFirst = sections.toSorted((one, other) => Number(one.heading !== '') - Number(other.heading !== ''));
      empty.textContent = 'No results';
      Oriel.Menu.getOrCreateInstance(menu)?.setItems(pagesFirst.map(itemOf));
    } catch {
      isRequested = false;
      empty.textContent = 'The search index could not be loaded. Type to try again.';
    }
  }

  for (const name of ['show.modal', 'input']) dialog.addEventListener(name, () => void fill());
}
