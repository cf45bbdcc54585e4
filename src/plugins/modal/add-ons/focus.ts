import { focusAnyway, focusFirst, tabStops } from '../../../behaviors/focus.js';
import { addAttributes } from '../../../core/dom.js';
import { on, onAbort } from '../../../core/events.js';
import { type Options, text } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { find } from '../../../core/target.js';
import { attempt, warn } from '../../../core/warn.js';
import { partsOf, SCROLLER, TITLE } from '../parts.js';
import { defineAddOn, modalOf } from './define.js';

const schema = { initialFocus: text('auto'), returnFocus: text() };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof schema> {}
}

/** Chooses where the focus starts and ends. */
export const ModalFocus: Plugin = defineAddOn('modalFocus', schema, (dialog, options, signal, focus) => {
  const lookUp = (name: string, reference: string): HTMLElement[] => {
    const target = attempt(() => partsOf(dialog, reference)[0]) ?? find(dialog, reference);
    if (!target) warn('modal', dialog, `data-x-${name}-focus="${reference}" matches no element`);
    else if (target.tabIndex < 0) addAttributes(target, { tabindex: -1 });
    return target ? [target] : [];
  };

  const { initialFocus } = options();
  const named: Record<string, HTMLElement[]> = {
    auto: [],
    title: partsOf(dialog, TITLE),
    first: tabStops(dialog).filter((stop) => !stop.matches(`.ModalHeader,${SCROLLER}`)),
    content: partsOf(dialog, '.ModalBody').flatMap(tabStops),
    primary: [...partsOf(dialog, '[data-x-primary]'), ...partsOf(dialog, '.ModalFooter__actions>*')],
    none: [dialog],
  };
  focus.push(...(named[initialFocus.toLowerCase()] ?? lookUp('initial', initialFocus)));
  onAbort(signal, () => options().returnFocus && focusFirst(lookUp('return', options().returnFocus)));

  // The title stands outside what scrolls. The browser applies a key to whatever has the focus afterwards.
  on(dialog, 'keydown', signal, (event) => {
    if (event.target.matches(TITLE) && /^(Arrow[UD]|Page|Home|End| )/.test(event.key)) {
      focusFirst(partsOf(dialog, SCROLLER));
    }
  });

  // A place on the page behind needs the modal closed. One within it must not add to the history.
  on(dialog, 'click', signal, (event) => {
    const fragment = event.target.closest('a[href^="#"]')?.getAttribute('href') ?? '';
    const place = find(dialog, fragment);
    if (!place || event.defaultPrevented) return;
    event.preventDefault();
    if (dialog.contains(place)) {
      place.scrollIntoView();
      focusAnyway(place);
    } else {
      modalOf(dialog)?.hide('dismiss');
      // Firefox would follow the link only after the modal's history entry was left.
      if (signal.aborted) location.hash = fragment;
    }
  });
});
