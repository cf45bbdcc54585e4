import { ensureId } from '../../../core/dom.js';
import { on, onAbort } from '../../../core/events.js';
import { flag, type Options, readOptions } from '../../../core/options.js';
import { ANY_CHANGE, type Plugin } from '../../../core/plugin.js';
import { find } from '../../../core/target.js';
import { modalOf } from './define.js';
import { claimTraversals } from './routers.js';

const schema = { history: flag(false) };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof schema> {}
}

/** How long after a navigation starts the page counts as leaving, in milliseconds. */
const LEAVING = 1000;

/** The open modals that have a history entry, by id, the topmost last. */
const open = new Map<string, HTMLElement>();
/** The ids that the current entry stands for. Remembered, because routers overwrite `history.state`. */
let entry: string[];
let address: string | undefined;
/** Ids of the current entry that open as soon as their dialogs are in the page. */
let awaited: Set<string>;
let isGoingBack: boolean;
/** When the page last started a navigation, which going back would cancel. It may turn out to be a download. */
let leftAt = 0;

const hasHistory = (dialog: Element): boolean => readOptions('modal', schema, dialog).history;

const currentAddress = (): string => location.pathname + location.search;

/** `history.state.orielModals` is a stored format: later releases must go on reading it. */
type State = { orielModals?: string[] } | null;

const readEntry = (): void => {
  const ids = (history.state as State)?.orielModals;
  entry = Array.isArray(ids) ? ids : [];
  address = currentAddress();
  awaited = new Set(entry);
};

/** Routers change the history without an event, but then they render. */
const catchUp = (): void => {
  if (address !== currentAddress()) readEntry();
  if (entry[0] && !(history.state as State)?.orielModals) {
    history.replaceState({ ...(history.state as State), orielModals: entry }, '');
  }
};

const showAwaited = (): void => {
  for (const id of awaited) {
    const dialog = find(document, id);
    if (dialog && awaited.delete(id) && hasHistory(dialog)) modalOf(dialog)?.show();
  }
};

/** Brings the history in line with the open modals, one step back at a time. */
const updateHistory = (): void => {
  if (isGoingBack) return;
  catchUp();
  const ids = [...open.keys()];
  isGoingBack = entry.some((id, index) => id !== ids[index]);
  if (isGoingBack) return history.back();
  for (const id of ids.slice(entry.length)) {
    entry = [...entry, id];
    history.pushState({ ...(history.state as State), orielModals: entry }, '');
  }
};

/** Brings the modals in line with the history. Tells whether the step only concerned modals. */
const followHistory = (): boolean => {
  const wasModal = entry[0];
  const isSamePage = address === currentAddress();
  readEntry();
  if (isGoingBack) awaited.clear();
  else {
    // One that refuses to close keeps those below it open.
    [...open].reverse().some(([id, dialog]) => entry.includes(id) || (modalOf(dialog)?.hide('history'), open.has(id)));
  }
  isGoingBack = false;
  if (!isSamePage) return false;
  const isModal = entry[0];
  showAwaited();
  updateHistory();
  return !!(wasModal || isModal);
};

/** Gives a modal its own history entry, so that Back closes it. */
export const ModalHistory: Plugin = {
  name: 'modalHistory',
  options: schema,
  connect: {
    [ANY_CHANGE]() {
      catchUp();
      showAwaited();
    },
  },
  listen(delegate) {
    if (!address) {
      readEntry();
      claimTraversals(followHistory, () => (leftAt = Date.now()));
      // htmx overwrites the state of the entry that it is about to leave.
      on(document, 'htmx:beforeHistoryUpdate', undefined, catchUp);
      on(document, 'htmx:before:history:update', undefined, catchUp);
    }
    delegate('open.modal', 'dialog', (dialog, { detail: { signal } }) => {
      if (!hasHistory(dialog)) return;
      const id = ensureId(dialog);
      open.set(id, dialog);
      queueMicrotask(updateHistory);
      onAbort(signal, () => {
        open.delete(id);
        setTimeout(() => Date.now() - leftAt > LEAVING && updateHistory());
      });
    });
  },
};
