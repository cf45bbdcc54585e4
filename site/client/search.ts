import { createElement, queryAll } from '../../src/core/dom.js';
import { excerptOf, rank, type Section, wordsOf } from './rank.js';

const MOST_RESULTS = 20;

let index: Promise<Section[]> | undefined;

const loadIndex = (): Promise<Section[]> => (index ??= fetch('/site/search.json').then((response) => response.json()));

function renderResult({ page, heading, url, text }: Section, words: string[]): HTMLElement {
  const [before, word, after] = excerptOf(text, words);
  const title = createElement('strong', {}, heading ? `${page} › ${heading}` : page);
  const excerpt = createElement('span', { class: 'text-truncate' }, before, createElement('mark', {}, word), after);
  return createElement(
    'li',
    {},
    createElement('a', { class: 'SideNav__link Search__result', href: url }, title, excerpt),
  );
}

export function enableSearch(dialog: HTMLDialogElement): void {
  const field = dialog.querySelector('input') as HTMLInputElement;
  const status = dialog.querySelector('[role=status]') as HTMLElement;
  const list = dialog.querySelector('ul') as HTMLElement;

  async function update(): Promise<void> {
    try {
      const sections = await loadIndex();
      const words = wordsOf(field.value);
      const found = rank(sections, words);
      list.replaceChildren(...found.slice(0, MOST_RESULTS).map((section) => renderResult(section, words)));
      const count = found.length === 1 ? '1 result' : `${found.length || 'No'} results`;
      status.textContent = words[0] ? count : 'Type to search. The arrow keys move through the results.';
    } catch {
      index = undefined;
      status.textContent = 'The search index could not be loaded. Type to try again.';
    }
  }

  field.addEventListener('input', update);
  dialog.addEventListener('show.modal', () => {
    field.select();
    void update();
  });
  dialog.addEventListener('submit', async (event) => {
    event.preventDefault();
    await update();
    list.querySelector('a')?.click();
  });
  // A result on this very page loads no new one.
  list.addEventListener('click', () => dialog.close());

  dialog.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [field, ...queryAll(list, 'a')];
    if (step) stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
    // A search field would keep the first Escape for clearing itself.
    else if (event.key === 'Escape') dialog.close();
    else return;
    event.preventDefault();
  });

  addEventListener('keydown', (event) => {
    if (event.key !== 'k' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!dialog.open) document.querySelector<HTMLElement>('.SiteHeader__search')?.click();
  });
}
