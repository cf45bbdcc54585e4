import { DISABLED, setControls } from '../../behaviors/actions/triggers.js';
import { focusFirst } from '../../behaviors/focus/focus.js';
import {
  addAttributes,
  closest,
  contains,
  matches,
  native,
  onlyIf,
  parentOf,
  queryAll,
  rootOf,
  setAttributes,
} from '../../core/dom.js';
import { emit, isAllowed } from '../../core/events.js';
import { idOf, pointAt } from '../../core/ids.js';
import { findTarget } from '../../core/target.js';
import { warn } from '../../core/warn.js';

export const TABS = '[data-x-toggle=tabs]';

export function listOf(tab: Element): HTMLElement {
  return closest(tab, '.Tabs') ?? parentOf(tab) ?? (tab as HTMLElement);
}

/** A list's own tabs, without those of a list inside it. */
export function tabsIn(list: HTMLElement): HTMLElement[] {
  return queryAll(list, TABS).filter((tab) => listOf(tab) === list);
}

export function isEnabled(tab: Element): boolean {
  return !matches(tab, DISABLED);
}

/** A pane is hidden in turn, so it cannot be its tab's own surroundings or a part of any tab list. */
export function paneOf(tab: Element): HTMLElement | null {
  const pane = findTarget(tab);
  if (!pane || !(contains(pane, tab) || matches(pane, `html,head,body,.Tabs,${TABS},:has(>${TABS}):not(.TabsPane)`))) {
    return pane;
  }
  warn('tabs', tab, 'its pane is a tab list or holds its own tab');
  return null;
}

export function selectedIn(list: HTMLElement): HTMLElement | undefined {
  const tabs = tabsIn(list);
  const marked = (selector: string): HTMLElement | undefined => tabs.find((tab) => matches(tab, selector));
  return marked('.is-selected') ?? marked('[aria-selected=true]') ?? tabs.find(isEnabled);
}

/** The tab whose list first claimed each pane. Two lists that shared one would undo each other's work. */
const owners = new WeakMap<Element, Element>();

function claim(pane: HTMLElement, tab: HTMLElement): boolean {
  const owner = owners.get(pane);
  const isAnothers =
    owner && listOf(owner) !== listOf(tab) && rootOf(owner) === rootOf(tab) && findTarget(owner) === pane;
  if (isAnothers !== true) owners.set(pane, tab);
  return isAnothers !== true;
}

/** Writes roles and states, so that `selected` shows its pane. With `isChosen`, also a pane that another list shares. */
export function render(list: HTMLElement, selected: HTMLElement | undefined, isChosen = false): void {
  addAttributes(list, { role: 'tablist' });
  if (matches(list, '.Tabs--vertical')) addAttributes(list, { 'aria-orientation': 'vertical' });
  for (const item of queryAll(list, 'li')) addAttributes(item, { role: 'none' });
  const shownPane = selected && paneOf(selected);
  for (const tab of tabsIn(list)) {
    const pane = paneOf(tab);
    const isSelected = tab === selected;
    native(tab).classList.toggle('is-selected', isSelected);
    addAttributes(tab, { role: 'tab' });
    setAttributes(tab, { 'aria-selected': isSelected, tabindex: isSelected ? 0 : -1 });
    setControls(tab, pane);
    if (pane && isChosen) owners.set(pane, tab);
    if (!pane || !claim(pane, tab)) continue;

    const isShown = pane === shownPane;
    if (!isShown && matches(pane, ':focus-within')) focusFirst([selected]);
    addAttributes(pane, { role: 'tabpanel' });
    if (isSelected || !isShown) pointAt(pane, 'aria-labelledby', tab);
    // Hiding until found only skips the content: the pane itself would stay a tab stop and be announced.
    const hidden = 'onbeforematch' in document.body ? 'until-found' : '';
    setAttributes(pane, {
      hidden: isShown ? null : hidden,
      'aria-hidden': onlyIf(!isShown),
      tabindex: isShown ? 0 : null,
    });
  }
}

/** For each list, the ids of the pane that the server selected and of the one that the person did. */
export const choices = new WeakMap<Element, { served?: string; chosen?: string }>();

export function paneIdOf(tab: HTMLElement | undefined): string | undefined {
  const pane = tab && paneOf(tab);
  return pane ? idOf(pane) : undefined;
}

/** Selects a tab unless a listener refuses, and tells whether it is selected now. */
export function select(tab: HTMLElement): boolean {
  const list = listOf(tab);
  const previous = selectedIn(list) ?? tab;
  if (previous === tab) return true;
  if (!isAllowed(previous, 'hide.tabs') || !isAllowed(tab, 'show.tabs')) return false;
  render(list, tab, true);
  choices.set(list, { ...choices.get(list), chosen: paneIdOf(tab) });
  emit(previous, 'hidden.tabs');
  emit(tab, 'shown.tabs');
  return true;
}
