import { createElement, native, query, textOf } from '../../core/dom.js';
import { format } from '../page/format.js';
import { createStatus, STATUS } from '../page/status.js';

export function createBack(label: string): HTMLElement {
  return createElement('button', {
    type: 'button',
    class: 'Button Button--tertiary Button--square MenuBack',
    'aria-label': label,
    'data-oriel-generated': true,
  });
}

export function createTitle(title: string): HTMLElement {
  return createElement('span', { class: 'MenuHeader__title', 'data-oriel-generated': true }, title);
}

export function setStatus(menu: HTMLElement, message: string): void {
  const status = query(menu, `:scope>${STATUS}`) ?? native(menu).appendChild(createStatus());
  if (status.textContent !== message) status.textContent = message;
}

/** Shows `.MenuEmpty` when there is nothing to list. During a search, announces the count in the words of `label`. */
export function reportResults(menu: HTMLElement, count: number, label: string, isSearching: boolean): void {
  native(menu).classList.toggle('is-empty', count === 0);
  if (!isSearching) return setStatus(menu, '');
  const emptyText = count === 0 ? textOf(query(menu, '.MenuEmpty')) : '';
  setStatus(menu, emptyText === '' ? format(label, { count }, menu) : emptyText);
}
