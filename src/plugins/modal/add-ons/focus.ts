import { entryOf, focusAnyway, focusFirst, tabStops } from '../../../behaviors/focus/focus.js';
import { addAttributes, closest, contains, matches, native } from '../../../core/dom.js';
import { on, onAbort } from '../../../core/events.js';
import { type Options, text } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import { byFragment, byReference } from '../../../core/target.js';
import { attempt, warn } from '../../../core/warn.js';
import { partsOf, SCROLLER, TITLE } from '../parts.js';
import { defineAddOn, modalOf } from './define.js';

const focusSchema = { initialFocus: text('auto'), returnFocus: text() };

declare module '../options.js' {
  interface ModalOptions extends Options<typeof focusSchema> {}
}

const MARKUP = '.Modal[data-x-initial-focus],.Modal[data-x-return-focus],.Modal a[href*="#"]';

function lookUp(dialog: HTMLElement, option: string, reference: string): HTMLElement[] {
  const target = attempt(() => partsOf(dialog, reference)[0]) ?? byReference(dialog, reference);
  if (!target) warn('modal', dialog, `data-x-${option}="${reference}" matches no element`);
  else if (native(target).tabIndex < 0) addAttributes(target, { tabindex: -1 });
  return target ? [target] : [];
}

function initialTargets(dialog: HTMLElement, choice: string): HTMLElement[] {
  switch (choice.toLowerCase()) {
    case 'auto':
      return [];
    case 'title':
      return partsOf(dialog, TITLE);
    case 'first':
      return tabStops(dialog)
        .filter((stop) => !matches(stop, `.ModalHeader,${SCROLLER}`))
        .map(entryOf);
    case 'content':
      return partsOf(dialog, '.ModalBody').flatMap(tabStops).map(entryOf);
    case 'primary':
      return [...partsOf(dialog, '[data-x-primary]'), ...partsOf(dialog, '.ModalFooter__actions>*')];
    case 'none':
      return [dialog];
    default:
      return lookUp(dialog, 'initial-focus', choice);
  }
}

/** A place on the page behind needs the modal closed. One within it must not add to the history. */
function followLinksOnPage(dialog: HTMLElement, signal: AbortSignal): void {
  on(dialog, 'click', signal, (event) => {
    const link = closest(event.target, 'a[href*="#"]:not([target],[download])');
    const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
    if (!(link instanceof HTMLAnchorElement) || opensElsewhere || event.defaultPrevented) return;
    const isThisPage = link.href.split('#')[0] === location.href.split('#')[0];
    const place = isThisPage ? byFragment(dialog, link.hash) : null;
    if (!place) return;
    event.preventDefault();
    if (contains(dialog, place)) {
      native(place).scrollIntoView();
      focusAnyway(place);
    } else {
      modalOf(dialog)?.hide('dismiss');
      // Firefox would follow the link only after the modal's history entry was left.
      if (signal.aborted) location.assign(link.href);
    }
  });
}

/** Chooses where the focus starts and ends. */
export const ModalFocus: Plugin = defineAddOn(
  'modalFocus',
  MARKUP,
  focusSchema,
  (dialog, options, { signal, focus }) => {
    focus.push(...initialTargets(dialog, options().initialFocus));
    onAbort(signal, () => {
      const { returnFocus } = options();
      if (returnFocus !== '') focusFirst(lookUp(dialog, 'return-focus', returnFocus));
    });
    followLinksOnPage(dialog, signal);
  },
);
