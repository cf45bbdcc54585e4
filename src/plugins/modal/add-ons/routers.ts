import { on } from '../../../core/events.js';

interface Page {
  Turbo?: { session?: { history?: { onPopState?: () => void } } };
  navigation?: EventTarget;
}

/**
 * Hears `popstate` before Turbo and htmx, which would render the page again, and keeps it from them when `claim`
 * returns true. `onLeave` is called as a navigation to another document starts, where the browser tells.
 */
export const claimTraversals = (claim: () => boolean, onLeave: () => void): void => {
  const page = window as Page;
  let isClaimed: boolean;
  addEventListener('popstate', (event) => (isClaimed = claim()) && event.stopImmediatePropagation(), true);

  // htmx 4 uses the Navigation API where it can, and then resets the focus.
  on(document, 'htmx:before:history:restore', undefined, (event) => isClaimed && event.preventDefault());
  page.navigation?.addEventListener('navigate', (event) => {
    const { destination, navigationType } = event as NavigateEvent;
    if (!destination.sameDocument) return onLeave();
    if (navigationType !== 'traverse') return;
    if (destination.url === location.href) (event as NavigateEvent).intercept({ focusReset: 'manual' });

    // Chromium calls the window's listeners in the order they came, capturing or not, so the routers' go to the back.
    const ofHtmx = onpopstate;
    const ofTurbo = page.Turbo?.session?.history?.onPopState as EventListener;
    onpopstate = null;
    onpopstate = ofHtmx;
    removeEventListener('popstate', ofTurbo);
    addEventListener('popstate', ofTurbo);
  });
};
