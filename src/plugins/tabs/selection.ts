import { focusFirst } from '../../behaviors/focus.js';
import { DISABLED } from '../../behaviors/triggers.js';
import { addAttributes, ensureId, query, queryAll, rootOf, setAttributes } from '../../core/dom.js';
import { emit } from '../../core/events.js';
import { find, referenceOf } from '../../core/target.js';

export const TABS = '[data-x-toggle=tabs]';
export const ENABLED = `${TABS}:not(${DISABLED})`;

export const tablistOf = (tab: Element): HTMLElement => (tab.closest('.Tabs') ?? tab.parentElement) as HTMLElement;
const paneOf = (tab: Element): HTMLElement | null | undefined => find(tab, referenceOf(tab));

const selectedIn = (list: HTMLElement): HTMLElement | null =>
  query(list, `${TABS}.is-selected`) ?? query(list, '[aria-selected=true]') ?? query(list, ENABLED);

/** Writes roles and states, so that `selected` shows its pane. */
export const render = (list: HTMLElement, selected = selectedIn(list)): void => {
  addAttributes(list, { role: 'tablist' });
  for (const item of queryAll(list, 'li')) addAttributes(item, { role: 'none' });
  for (const tab of queryAll(list, TABS)) {
    const pane = paneOf(tab);
    const isSelected = tab === selected;
    tab.classList.toggle('is-selected', isSelected);
    addAttributes(tab, { role: 'tab', 'aria-controls': pane && ensureId(pane) });
    setAttributes(tab, { 'aria-selected': isSelected, tabindex: isSelected ? 0 : -1 });
    if (!pane) continue;
    const isShown = !!selected && pane === paneOf(selected);
    if (!isShown && pane.matches(':focus-within')) focusFirst([selected]);
    addAttributes(pane, { role: 'tabpanel', 'aria-labelledby': ensureId(tab) });
    // Hiding until found only skips the content: the pane itself would stay a tab stop and be announced.
    setAttributes(pane, {
      hidden: isShown ? null : 'until-found',
      'aria-hidden': !isShown || null,
      tabindex: isShown ? 0 : null,
    });
  }
};

/** Selects a tab unless a listener refuses, and tells whether it is selected now. */
export const select = (tab: HTMLElement): boolean => {
  const previous = selectedIn(tablistOf(tab)) ?? tab;
  if (previous === tab) return true;
  if (!emit(previous, 'hide.tabs', {}, true) || !emit(tab, 'show.tabs', {}, true)) return false;
  render(tablistOf(tab), tab);
  emit(previous, 'hidden.tabs', {});
  emit(tab, 'shown.tabs', {});
  return true;
};

/** The tabs whose panes hold `element`, outermost first. */
export const tabsAround = (element: Element): HTMLElement[] =>
  queryAll(rootOf(element), TABS).filter((tab) => paneOf(tab)?.contains(element));
