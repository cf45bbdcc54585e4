import { matches } from '../../../core/dom.js';
import { onAbort } from '../../../core/events.js';
import { ensureId } from '../../../core/ids.js';
import { flag, type Options, readOptions } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { byId } from '../../../core/target.js';
import { claimTraversals } from '../../../hosts/routers.js';
import { modalOf, neededBy } from './define.js';

const historySchema = { history: flag(false) };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof historySchema> {}
}

/** How long after a navigation starts the page counts as leaving, in milliseconds. */
const LEAVING = 1000;

/** The open modals that have a history entry, by id, the topmost last. */
const open = new Map<string, HTMLElement>();
/** The ids that the current entry stands for. Remembered, because routers overwrite `history.state`. */
let entry: string[] = [];
let address: string | undefined;
/** Ids of the current entry that open as soon as their dialogs are in the page. */
let awaited = new Set<string>();
let isGoingBack = false;
/** Routers are left alone until a modal has had an entry. */
let isInUse = false;
/** When the page last started a navigation, which going back would cancel. It may turn out to be a download. */
let leftAt = 0;

function hasHistory(dialog: Element): boolean {
  return matches(dialog, 'dialog') && readOptions('modal', historySchema, dialog).history;
}

function currentAddress(): string {
  return location.pathname + location.search;
}

/** `history.state.orielModals` is a stored format: later releases must go on reading it. */
function storedIds(): string[] | undefined {
  const ids = (history.state as { orielModals?: unknown } | null)?.orielModals;
  return Array.isArray(ids) ? ids.map(String) : undefined;
}

function stateWithEntry(): object {
  return { ...(history.state as object | null), orielModals: entry };
}

function readEntry(): void {
  entry = storedIds() ?? [];
  address = currentAddress();
  awaited = new Set(entry);
  isInUse ||= entry.length > 0;
}

/** Some routers copy the state of the old entry into the one that they push. */
function dropCopiedList(): void {
  const isCopy = entry.length > 0 && entry.every((id) => !open.has(id)) && storedIds()?.join() === entry.join();
  if (isCopy) history.replaceState({ ...(history.state as object), orielModals: undefined }, '');
}

/** Routers change the history without an event, and drop the list from its state. */
function noticeRouterChanges(): void {
  if (address !== currentAddress()) {
    dropCopiedList();
    readEntry();
  }
  if (entry.length > 0 && !storedIds()) history.replaceState(stateWithEntry(), '');
}

function showAwaited(): void {
  for (const id of awaited) {
    const dialog = byId(document, id);
    if (!dialog) continue;
    awaited.delete(id);
    if (hasHistory(dialog)) modalOf(dialog)?.show();
  }
}

/** Brings the history in line with the open modals, one step back at a time. */
function updateHistory(): void {
  if (isGoingBack) return;
  noticeRouterChanges();
  const ids = [...open.keys()];
  isGoingBack = entry.some((id, index) => id !== ids[index]);
  if (isGoingBack) return history.back();
  for (const id of ids.slice(entry.length)) {
    entry = [...entry, id];
    history.pushState(stateWithEntry(), '');
  }
}

function closeThoseLeftBehind(): void {
  for (const [id, dialog] of [...open].reverse()) {
    if (entry.includes(id)) break;
    modalOf(dialog)?.hide('history');
    // One that refuses to close keeps those below it open.
    if (open.has(id)) break;
  }
}

/** Brings the modals in line with the history. Tells whether the step only concerned modals. */
function followHistory(): boolean {
  const hadModals = entry.length > 0;
  const isSamePage = address === currentAddress();
  readEntry();
  const hasModals = entry.length > 0;
  if (isGoingBack) awaited.clear();
  else closeThoseLeftBehind();
  isGoingBack = false;
  if (!isSamePage) return false;
  showAwaited();
  updateHistory();
  return hadModals || hasModals;
}

function addEntry(dialog: HTMLElement, whileOpen: AbortSignal): void {
  const id = ensureId(dialog);
  isInUse = true;
  open.set(id, dialog);
  queueMicrotask(updateHistory);
  onAbort(whileOpen, () => {
    open.delete(id);
    setTimeout(() => {
      if (Date.now() - leftAt > LEAVING) updateHistory();
    });
  });
}

function watchHistory(): void {
  readEntry();
  claimTraversals({
    isInUse: () => isInUse,
    claim: followHistory,
    onLeave: () => (leftAt = Date.now()),
    beforeOverwrite: noticeRouterChanges,
  });
}

/** Gives a modal its own history entry, so that Back closes it. */
export const ModalHistory: Plugin = {
  name: 'modalHistory',
  options: historySchema,
  ...neededBy('.Modal[data-x-history]'),
  // Every change lies inside the root element.
  connect: {
    ':root'() {
      noticeRouterChanges();
      showAwaited();
    },
  },
  listen(delegate) {
    if (address === undefined) watchHistory();
    delegate('open.modal', 'dialog', (dialog, { detail }) => {
      if (hasHistory(dialog)) addEntry(dialog, detail.signal);
    });
  },
};
