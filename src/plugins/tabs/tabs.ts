import { itemForKey } from '../../behaviors/list-navigation.js';
import { onTrigger } from '../../behaviors/triggers.js';
import { query, queryAll } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { defineInstances } from '../../core/instances.js';
import { readOptions } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { find, targetOf } from '../../core/target.js';
import { attempt } from '../../core/warn.js';
import { schema } from './options.js';
import { ENABLED, render, select, tablistOf, TABS, tabsAround } from './selection.js';
import type { TabsApi } from './types.js';

const activate = (tab: HTMLElement): void => {
  const pane = targetOf('tabs', tab);
  if (pane && select(tab) && readOptions('tabs', schema, tablistOf(tab)).hash) {
    history.replaceState(history.state, '', `${location.href.split('#')[0]}#${pane.id}`);
  }
};

const tabs = defineInstances('tabs', TABS, {}, (tab: HTMLElement): TabsApi => ({ show: () => activate(tab) }));

/** Selects every tab that stands between `element` and being seen, and tells whether any was in the way. */
const reveal = (element: Element): boolean => {
  const isHidden = !!element.closest('[role=tabpanel][hidden]');
  if (isHidden) tabsAround(element).forEach(select);
  return isHidden;
};

const linkedIn = (node: Node): Element | null | undefined =>
  attempt(() => find(node, decodeURIComponent(location.hash)));

const connectTab = (tab: HTMLElement): void => {
  const list = tablistOf(tab);
  // On arrival, a link into a pane outranks the server's choice of tab.
  const linked = !query(list, '[aria-selected]') && linkedIn(tab);
  render(list, linked ? tabsAround(linked).find((other) => list.contains(other)) : undefined);
};

export const Tabs: Plugin & Omit<typeof tabs, 'options'> = {
  ...tabs,
  options: schema,
  attributeFilter: ['aria-selected', 'hidden'],
  connect: {
    [TABS]: connectTab,
    [`.Tabs:has(${TABS})`]: connectTab,
    // A pane may arrive after its tab, or be swapped without it.
    '.TabsPane:not([hidden],[role][tabindex])': (pane: HTMLElement) => tabsAround(pane).forEach(connectTab),
  },
  listen(delegate, root) {
    onTrigger(delegate, TABS, activate);
    delegate('keydown', TABS, (tab, event) => {
      const list = tablistOf(tab);
      const orientation = list.matches('[aria-orientation=vertical]') ? 'vertical' : 'horizontal';
      // Space presses a button but not a link.
      const next = event.key === ' ' ? tab : itemForKey(event, queryAll(list, ENABLED), tab, orientation);
      if (!next) return;
      event.preventDefault();
      next.focus();
      if (next === tab || readOptions('tabs', schema, list).activation === 'automatic') next.click();
    });

    delegate('beforematch', '[role=tabpanel]', reveal);
    // The browser reports only the first invalid field of a form, and must be able to focus it.
    delegate('invalid', '[role=tabpanel] *', (field) => {
      const fields = [...((field as HTMLInputElement).form?.elements ?? [field])];
      if (fields.find((other) => other.matches(':invalid:not(fieldset)')) === field) reveal(field);
    });
    // For browsers that do not reveal what is hidden until found, and for Back and Forward.
    on(window, 'hashchange', undefined, () => {
      const linked = linkedIn(root);
      if (linked && reveal(linked)) linked.scrollIntoView();
    });
  },
};
