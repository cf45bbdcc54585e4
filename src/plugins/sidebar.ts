import { DISABLED, onTrigger, setControls } from '../behaviors/actions/triggers.js';
import { html, readSaved, showSavedSidebar } from '../behaviors/page/stored.js';
import { closest, matches, query, queryAll, type Root, rootOf, setAttributes } from '../core/dom.js';
import { emit, on, onPageRestored } from '../core/events.js';
import type { Plugin } from '../core/plugin.js';
import { targetOf } from '../core/target.js';
import { attempt, warn } from '../core/warn.js';

declare global {
  interface GlobalEventHandlersEventMap {
    'change.sidebar': CustomEvent<{ folded: boolean }>;
  }
}

const TRIGGERS = '[data-x-toggle=sidebar]';
const OPEN_PANEL = 'dialog.AppShell__menu[open]';
const FOLDED = 'data-x-sidebar-folded';
const KEY = 'x-sidebar';

function isFolded(): boolean {
  return html().hasAttribute(FOLDED);
}

function isSavedAsFolded(): boolean {
  return readSaved(KEY) === 'folded';
}

function sidebarOf(trigger: HTMLElement): HTMLElement | null {
  const target = targetOf('sidebar', trigger, '.AppShell');
  if (!target) return null;
  const sidebar = query(closest(target, '.AppShell') ?? target, '.AppShell__sidebar');
  if (!sidebar) warn('sidebar', trigger, 'there is no .AppShell__sidebar for it');
  return sidebar;
}

/** The sidebar's dialog, while the stylesheet does not dock it beside the page. */
function panelOf(sidebar: HTMLElement): HTMLDialogElement | null {
  return getComputedStyle(sidebar).position === 'sticky' ? null : closest(sidebar, 'dialog.AppShell__menu');
}

function markTrigger(trigger: HTMLElement): void {
  const sidebar = sidebarOf(trigger);
  if (!sidebar) return;
  const panel = panelOf(sidebar);
  setControls(trigger, closest(sidebar, '.AppShell__menu') ?? sidebar);
  setAttributes(trigger, { 'aria-expanded': panel ? panel.open : !isFolded(), 'aria-haspopup': panel && 'dialog' });
}

function markTriggers(root: Root): void {
  queryAll(root, TRIGGERS).forEach(markTrigger);
}

function apply(folded: boolean): void {
  if (folded === isFolded()) return;
  html().toggleAttribute(FOLDED, folded);
  emit(html(), 'change.sidebar', { folded });
}

function setFolded(folded: boolean): void {
  attempt(() => (folded ? localStorage.setItem(KEY, 'folded') : localStorage.removeItem(KEY)));
  apply(folded);
}

function toggle(trigger: HTMLElement): void {
  const sidebar = sidebarOf(trigger);
  if (!sidebar) return;
  const panel = panelOf(sidebar);
  if (!panel) setFolded(!isFolded());
  else if (panel.open) panel.close();
  else panel.showModal();
}

/** Where there is room, the stylesheet docks a closed panel beside the page. */
function dockWhereWide(root: Root): void {
  for (const panel of queryAll<HTMLDialogElement>(root, `.AppShell>${OPEN_PANEL}`)) {
    if (getComputedStyle(panel.parentElement as Element).display === 'grid') panel.close();
  }
  markTriggers(root);
}

/** A library may follow the link by swapping a part of the page, which the panel would go on covering. */
function closeForLink(link: HTMLElement, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
  const panel = closest<HTMLDialogElement>(link, 'dialog');
  if (!ctrlKey && !metaKey && !shiftKey && matches(panel, OPEN_PANEL)) setTimeout(() => panel?.close());
}

function connectShell(element: HTMLElement): void {
  // The page may lack the early script, or a morph may have cleared `html`.
  if (isSavedAsFolded()) showSavedSidebar();
  markTriggers(rootOf(element));
}

interface SidebarApi {
  /** Folds the sidebar to its icons, and saves the choice. */
  fold(): void;
  unfold(): void;
}

export const Sidebar: Plugin & SidebarApi = {
  name: 'sidebar',
  markup: TRIGGERS,
  clicks: TRIGGERS,
  fold: () => setFolded(true),
  unfold: () => setFolded(false),
  attributeFilter: ['aria-expanded', 'open'],
  connect: { [`${TRIGGERS},.AppShell__menu`]: connectShell },
  listen(delegate, root) {
    onTrigger(delegate, TRIGGERS, toggle);
    delegate('click', `${OPEN_PANEL} a[href]:not([data-x-toggle],[target=_blank],${DISABLED})`, closeForLink);
    on(window, 'resize', undefined, () => dockWhereWide(root));
    on(window, 'change.sidebar', undefined, () => markTriggers(root));
    on(window, 'storage', undefined, ({ key }) => {
      if (key === KEY) apply(isSavedAsFolded());
    });
    // A page in the back-forward cache hears no storage events.
    onPageRestored(undefined, () => apply(isSavedAsFolded()));
  },
};
