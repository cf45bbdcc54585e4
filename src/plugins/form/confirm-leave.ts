import { abandon } from '../../behaviors/fields/drafts.js';
import { followSaves, isTakenAlong, workIn } from '../../behaviors/fields/unsaved.js';
import { contains, matches, queryAll, rootOf } from '../../core/dom.js';
import { onAbort } from '../../core/events.js';
import { defineInstances } from '../../core/instances.js';
import { flag, text, words } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { guardUnload, onAct } from '../../hosts/browser.js';
import { hear } from '../../hosts/index.js';
import type { Leaving } from '../../hosts/words.js';

const FORMS = 'form[data-x-confirm-leave]';

const schema = { confirmLeave: text(), leaveMessage: words('Leave this page? Your changes are not saved.') };

const guarded = new Set<HTMLElement>();

/** The forms that the person agreed to lose. One way out has several steps, so a yes holds until they next act. */
const givenUp = new Set<HTMLElement>();

/** The forms that were there before this plugin started. */
const early = new WeakSet<Element>();

const guards = defineInstances('confirmLeave', FORMS, schema, (form: HTMLElement, options, lifetime) => {
  const work = workIn(form);
  if (early.delete(form)) work.catchUp();

  /** What to ask, if losing the form would lose something. */
  function question(): string | undefined {
    if (givenUp.has(form) || !matches(form, `${FORMS}:not(dialog:not([open]) *)`) || !work.isUnsaved()) {
      return undefined;
    }
    const { confirmLeave, leaveMessage } = options();
    // The attribute is a switch, or the question itself.
    const isOn = flag(true).parse(confirmLeave);
    if (isOn === undefined) return confirmLeave;
    return isOn ? leaveMessage : undefined;
  }

  guarded.add(form);
  onAbort(lifetime, () => [guarded, givenUp].forEach((forms) => forms.delete(form)));
  guardUnload(lifetime, (sent) => sent !== form && question() !== undefined);
  return { question };
});

function isIn(region: Node, node: Node): boolean {
  const root = rootOf(node);
  return contains(region, node) || (root instanceof ShadowRoot && isIn(region, root.host));
}

function isLost(form: HTMLElement, leaving: Leaving): boolean {
  const { regions, isUnprompted, spares } = leaving;
  // Only a refresh is sure to print the place where a spared form stays.
  const isSpared = isUnprompted === true && spares !== undefined && matches(form, `:is(${spares}),:is(${spares}) *`);
  return regions.some((region) => isIn(region, form)) && !isSpared && !isTakenAlong(form, leaving);
}

/** Libraries need the answer at once, so the browser's own dialog asks. */
function mayLeave(leaving: Leaving): boolean {
  const lost = [...guarded].filter((form) => isLost(form, leaving));
  const question = lost.map((form) => guards.getInstance(form)?.question()).find((one) => one !== undefined);
  // What nobody asked for can wait until the work is saved.
  if (question !== undefined && (leaving.isUnprompted === true || !window.confirm(question))) return false;
  if (question !== undefined) for (const form of lost) givenUp.add(form);
  lost.forEach(abandon);
  return true;
}

function guardAgain(): void {
  givenUp.clear();
}

/** `data-x-confirm-leave` on a form. */
export const ConfirmLeave: Plugin = {
  name: 'confirmLeave',
  options: schema,
  markup: FORMS,
  attributeFilter: ['data-x-confirm-leave'],
  connect: { [FORMS]: (form: HTMLElement) => void guards.getOrCreateInstance(form) },
  listen(_delegate, root) {
    for (const form of queryAll(root, FORMS)) early.add(form);
    followSaves(root);
    hear(root, 'leaving', mayLeave);
    hear(root, 'finished', guardAgain);
    onAct(undefined, guardAgain);
  },
};
