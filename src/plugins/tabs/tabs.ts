import { onTrigger } from '../../behaviors/actions/triggers.js';
import { isFirstInvalid, whenReported } from '../../behaviors/fields/reports.js';
import { itemForKey } from '../../behaviors/lists/navigation.js';
import { closest, contains, matches, native, query, queryAll, type Root, rootOf } from '../../core/dom.js';
import { type EventOf, on } from '../../core/events.js';
import { idOf } from '../../core/ids.js';
import { defineInstances } from '../../core/instances.js';
import { readOptions } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { oncePerRound } from '../../core/round.js';
import { byFragment, targetOf } from '../../core/target.js';
import { schema } from './options.js';
import { choices, isEnabled, listOf, paneIdOf, paneOf, render, select, selectedIn, TABS, tabsIn } from './selection.js';
import type { TabsApi } from './types.js';

function activate(tab: HTMLElement): void {
  const pane = targetOf('tabs', tab) && paneOf(tab);
  if (pane && select(tab) && readOptions('tabs', schema, listOf(tab)).hash) {
    history.replaceState(history.state, '', `${location.pathname}${location.search}#${idOf(pane)}`);
  }
}

const tabs = defineInstances('tabs', TABS, {}, (tab: HTMLElement): TabsApi => ({ show: () => activate(tab) }));

function leadsTo(tab: HTMLElement, element: Element | null): boolean {
  const pane = paneOf(tab);
  return pane !== null && contains(pane, element);
}

/** Selects every tab that stands between `element` and being seen, and tells whether any was in the way. */
function reveal(element: Element): boolean {
  if (!closest(element, '[role=tabpanel][hidden]')) return false;
  for (const tab of queryAll(rootOf(element), TABS)) {
    if (leadsTo(tab, element)) select(tab);
  }
  return true;
}

/** For a list that stands as the server printed it: on arrival, and after a morph. */
function firstChoice(list: HTMLElement): HTMLElement | undefined {
  const served = selectedIn(list);
  const before = choices.get(list);
  // A link into a pane outranks the server's choice. So does the person's, until the server makes another.
  const chosen = before?.served === paneIdOf(served) ? before?.chosen : undefined;
  choices.set(list, { served: paneIdOf(served), chosen });
  const linked = byFragment(list, location.hash);
  const isWanted = (tab: HTMLElement): boolean =>
    chosen === undefined ? leadsTo(tab, linked) : paneIdOf(tab) === chosen;
  return tabsIn(list).find(isWanted) ?? served;
}

const connectList = oncePerRound((list: HTMLElement) => {
  const isWired = query(list, `${TABS}[aria-selected][tabindex]`) !== null;
  render(list, isWired ? selectedIn(list) : firstChoice(list));
});

const connectLists = oncePerRound((root: Root) => queryAll(root, TABS).map(listOf).forEach(connectList));

function moveByKey(tab: HTMLElement, event: EventOf<'keydown'>): void {
  const list = listOf(tab);
  const orientation = matches(list, '[aria-orientation=vertical]') ? 'vertical' : 'horizontal';
  // Space presses a button but not a link.
  const next = event.key === ' ' ? tab : itemForKey(event, tabsIn(list).filter(isEnabled), tab, { orientation });
  if (!next) return;
  event.preventDefault();
  native(next).focus();
  if (next === tab || readOptions('tabs', schema, list).activation === 'automatic') native(next).click();
}

function revealInvalid(_pane: HTMLElement, { target }: EventOf<'invalid'>): void {
  if (isFirstInvalid(target)) reveal(target);
}

export const Tabs: Plugin & Omit<typeof tabs, 'options'> = {
  ...tabs,
  options: schema,
  markup: TABS,
  clicks: TABS,
  attributeFilter: ['aria-selected', 'hidden'],
  connect: {
    [TABS]: (tab: HTMLElement) => connectList(listOf(tab)),
    [`.Tabs:has(${TABS})`]: connectList,
    // A pane may arrive after its tab, or be swapped without it.
    '.TabsPane:not([hidden],[role][tabindex])': (pane: HTMLElement) => connectLists(rootOf(pane)),
  },
  listen(delegate, root) {
    onTrigger(delegate, TABS, activate);
    delegate('keydown', TABS, moveByKey);
    delegate('beforematch', '[role=tabpanel]', reveal);
    delegate('invalid', '[role=tabpanel]', whenReported(revealInvalid));
    // For browsers that do not reveal what is hidden until found, and for Back and Forward.
    on(window, 'hashchange', undefined, () => {
      const linked = byFragment(root, location.hash);
      if (linked && reveal(linked)) native(linked).scrollIntoView();
    });
  },
};
