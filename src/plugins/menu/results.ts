import { createStatus, STATUS } from '../../behaviors/status.js';
import { query } from '../../core/dom.js';

/** Shows `.MenuEmpty` when there is nothing to list, and announces the count in the words of `label`, if any. */
export const reportResults = (menu: HTMLElement, count: number, label: string): void => {
  const status = query(menu, STATUS) ?? menu.appendChild(createStatus());
  const message = label && ((!count && query(menu, '.MenuEmpty')?.textContent) || label.replace('{count}', `${count}`));
  menu.classList.toggle('is-empty', !count);
  if (status.textContent !== message) status.textContent = message;
};
