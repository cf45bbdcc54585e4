import { onAnswer, onSend } from '../../behaviors/actions/sending.js';
import { closest, matches, queryAll } from '../../core/dom.js';
import { on, swallow, unlessPrevented } from '../../core/events.js';
import { defineInstances } from '../../core/instances.js';
import { GENERATED } from '../../core/morph.js';
import { flag, text, words } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { delivered, REFUSED } from './unsaved.js';

const FORMS = 'form[data-x-confirm-leave]';

const schema = { confirmLeave: text(), leaveMessage: words('Leave this page? Your changes are not saved.') };

const edited = new WeakSet<Element>();

const guards = defineInstances('confirmLeave', FORMS, schema, (form: HTMLElement, options, lifetime) => {
  /** What to ask, if leaving would lose something. */
  function question(): string | undefined {
    const hasWork = edited.has(form) || matches(form, `[${REFUSED}]`);
    if (!hasWork || delivered.has(form) || !matches(form, `${FORMS}:not(dialog:not([open]) *)`)) return undefined;
    const { confirmLeave, leaveMessage } = options();
    // The attribute is a switch, or the question itself.
    const isOn = flag(true).parse(confirmLeave);
    if (isOn === undefined) return confirmLeave;
    return isOn ? leaveMessage : undefined;
  }

  on(window, 'beforeunload', lifetime, (event) => {
    if (question() === undefined) return;
    event.preventDefault();
    // Chrome asks without this only from version 119.
    Reflect.set(event, 'returnValue', true);
  });
  return { question };
});

/** For libraries, which leave without unloading. They need the answer at once, so the browser's own dialog asks. */
function mayLeave(scope: ParentNode): boolean {
  const forms = queryAll(scope, FORMS);
  const question = forms.map((form) => guards.getInstance(form)?.question()).find((one) => one !== undefined);
  if (question === undefined) return true;
  if (!window.confirm(question)) return false;
  for (const form of forms) delivered.add(form);
  return true;
}

/** How htmx 2 and htmx 4 tell a boosted request. */
interface HtmxRequest {
  boosted?: boolean;
  ctx?: { request: { headers: Record<string, string> } };
}

function isBoosted({ boosted, ctx }: HtmxRequest): boolean {
  return boosted ?? ctx?.request.headers['HX-Boosted'] !== undefined;
}

function noteEdit(field: HTMLElement): void {
  const form = closest(field, 'form') ?? (field as HTMLInputElement).form;
  if (!form || matches(field, `.MenuSearch,${GENERATED},${GENERATED} *`)) return;
  edited.add(form);
  delivered.delete(form);
}

/** `data-x-confirm-leave` on a form. */
export const ConfirmLeave: Plugin = {
  name: 'confirmLeave',
  options: schema,
  markup: FORMS,
  attributeFilter: ['data-x-confirm-leave'],
  connect: { [FORMS]: (form: HTMLElement) => void guards.getOrCreateInstance(form) },
  listen(delegate, root) {
    delegate('input', `${FORMS} *,[form]`, noteEdit);
    delegate('reset', FORMS, (form, event) => unlessPrevented(event, () => edited.delete(form)));
    onSend(delegate, ({ form }) => delivered.add(form));
    onAnswer(delegate, (form, isAccepted) => {
      if (!isAccepted) delivered.delete(form);
    });

    on(document, 'turbo:before-visit', undefined, (event) => {
      if (!mayLeave(root)) event.preventDefault();
    });
    // A link inside a frame replaces the frame, with no visit.
    delegate('turbo:click', 'turbo-frame:not([target]) a:not([data-turbo-frame])', (link, event) => {
      if (mayLeave(closest(link, 'turbo-frame') ?? root)) return;
      swallow(event);
      (event.detail as { originalEvent: Event }).originalEvent.preventDefault();
    });
    on(document, ['htmx:beforeRequest', 'htmx:before:request'], undefined, (event) => {
      const isLeaving = isBoosted(event.detail as HtmxRequest) && !matches(event.target, FORMS);
      if (isLeaving && !mayLeave(root)) event.preventDefault();
    });
  },
};
