// Shares the history with the libraries that route pages.
import { CAPTURE, on } from '../core/events.js';

interface Page {
  Turbo?: { session?: { history?: { started?: boolean; onPopState?: () => void } } };
  navigation?: EventTarget;
}

interface Claimant {
  isInUse: () => boolean;
  /** Answers a step through the history, and tells whether it was its own. */
  claim: () => boolean;
  /** Called as a navigation to another document starts, where the browser tells. */
  onLeave: () => void;
  /** Called before a router overwrites the state of the entry that it is about to leave. */
  beforeOverwrite: () => void;
}

/** Chromium calls the window's listeners in the order they came, capturing or not. */
function sendRoutersToTheBack(): void {
  const ofHtmx = window.onpopstate;
  window.onpopstate = null;
  window.onpopstate = ofHtmx;

  const turbo = (window as Page).Turbo?.session?.history;
  if (turbo?.started !== true || !turbo.onPopState) return;
  removeEventListener('popstate', turbo.onPopState);
  addEventListener('popstate', turbo.onPopState);
}

/** Hears `popstate` before Turbo and htmx, which would render the page again, and keeps a claimed one from them. */
export function claimTraversals({ isInUse, claim, onLeave, beforeOverwrite }: Claimant): void {
  let isClaimed = false;
  const onPopState = (event: Event): void => {
    isClaimed = claim();
    if (isClaimed) event.stopImmediatePropagation();
  };
  on(window, 'popstate', undefined, onPopState, CAPTURE);

  for (const name of ['htmx:beforeHistoryUpdate', 'htmx:before:history:update']) {
    document.addEventListener(name, beforeOverwrite);
  }

  // htmx 4 uses the Navigation API where it can, and then resets the focus.
  document.addEventListener('htmx:before:history:restore', (event) => {
    if (isClaimed) event.preventDefault();
  });
  (window as Page).navigation?.addEventListener('navigate', (heard) => {
    const event = heard as NavigateEvent;
    if (!event.destination.sameDocument) return onLeave();
    if (event.navigationType !== 'traverse' || !isInUse()) return;
    if (event.destination.url === location.href) event.intercept({ focusReset: 'manual' });
    sendRoutersToTheBack();
  });
}
