// The browser itself: forms that it sends, and steps through the history.
import type { Root } from '../core/dom.js';
import { askBeforeUnload, CAPTURE, on, outermostOf, unlessPrevented } from '../core/events.js';
import { settingOf } from '../core/forms.js';
import { departure, opensElsewhere, startRequest, submissionOf, submits } from './requests.js';
import { tell } from './words.js';

/** Whether a submit replaces this page, and so takes the form along. */
function leavesPage(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  return !opensElsewhere(form, submitter) && !/^dialog$/i.test(settingOf('method', form, submitter));
}

function mayLeaveBy(form: HTMLFormElement, submitter: HTMLElement | null): boolean {
  return !leavesPage(form, submitter) || tell('leaving', { regions: [document], takes: form });
}

/** No browser tells a page how a submit went, that the answer was a download, or that loading was stopped. */
function noteSent(form: HTMLFormElement): void {
  const submitter = submits.get(form)?.submitter ?? null;
  const method = settingOf('method', form, submitter);
  const sending = submissionOf(form, method);
  if (/^dialog$/i.test(method)) return;
  const leadsOn = leavesPage(form, submitter);
  if (leadsOn) departure.form = form;
  startRequest(sending).answer('unknown', leadsOn);
}

/** Submit events do not leave a shadow root, so each root is heard by itself. */
export function followSubmits(root: Root): void {
  const scope = outermostOf(root);
  const onSubmit = (event: SubmitEvent): void => {
    const form = event.target;
    if (!(form instanceof HTMLFormElement)) return;
    submits.set(form, event);
    unlessPrevented(event, () => {
      if (event.isTrusted && !mayLeaveBy(form, event.submitter)) event.preventDefault();
    });
  };
  // The browser collects the fields only once nobody has prevented the submit, wherever its bubbling was stopped.
  const onFormData = ({ target }: Event): void => {
    const event = submits.get(target as HTMLFormElement);
    const isCarriedOut = event?.isTrusted === true && event.currentTarget === null && !event.defaultPrevented;
    if (isCarriedOut) noteSent(target as HTMLFormElement);
  };
  const onInput = ({ target }: Event): void => {
    submits.delete((target as HTMLInputElement).form as HTMLFormElement);
  };
  on(scope, 'submit', undefined, onSubmit, CAPTURE);
  on(scope, 'formdata', undefined, onFormData, CAPTURE);
  on(scope, 'input', undefined, onInput, CAPTURE);
}

/** `form.submit()` fires no `submit` event, so the method is wrapped. */
function followScriptedSubmits(): void {
  const { submit } = HTMLFormElement.prototype;
  Reflect.set(HTMLFormElement.prototype, 'submit', function (this: HTMLFormElement): void {
    if (!tell('submitting', this) || !mayLeaveBy(this, null)) return;
    // The button of a prevented submit has no say here.
    if (submits.get(this)?.submitter?.hasAttribute('formtarget') === true) submits.delete(this);
    noteSent(this);
    submit.call(this);
  });
}

/** Back and Forward between the pages of a router. Only browsers with the Navigation API let them be refused. */
function followTraversals(routerKeys: string[]): void {
  (window as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (heard) => {
    const event = heard as NavigateEvent;
    if (event.navigationType !== 'traverse' || !event.destination.sameDocument || !event.cancelable) return;
    const isOtherPage = event.destination.url.split('#')[0] !== location.href.split('#')[0];
    const isRouted = routerKeys.some((key) => Object.hasOwn((history.state ?? {}) as object, key));
    if (!isOtherPage || !isRouted || tell('leaving', { regions: [document] })) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
}

/** Calls back when the person does something new on the page. */
export function onAct(signal: AbortSignal | undefined, callback: (event: Event) => void): void {
  on(window, ['pointerdown', 'keydown', 'click', 'beforeinput', 'input', 'change', 'drop'], signal, callback, CAPTURE);
}

/** Has the browser ask before unloading whenever `wouldLose` says so. It is given the form that is being sent. */
export function guardUnload(signal: AbortSignal, wouldLose: (sent: HTMLFormElement | undefined) => boolean): void {
  on(window, 'beforeunload', signal, (event) => {
    const sent = departure.form;
    // The page may stay after all, and then the next unload is another matter.
    setTimeout(() => delete departure.form);
    if (wouldLose(sent)) askBeforeUnload(event);
  });
}

/** `routerKeys` are what routers put into `history.state`. */
export function followBrowser(routerKeys: string[]): void {
  followScriptedSubmits();
  followTraversals(routerKeys);
  on(window, 'input', undefined, () => delete departure.form, CAPTURE);
  on(window, 'pagehide', undefined, () => tell('caching', undefined));
}

/** Calls back once the page has shown and the browser has put back what was in its fields, of which no event tells. */
export function afterPageShows(callback: () => void): void {
  on(window, 'pageshow', undefined, () => setTimeout(callback));
}

/** Whether the page came by Back, Forward or a reload, after which browsers put back what was in its fields. */
export function mayRestoreFields(): boolean {
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return arrival?.type === 'back_forward' || arrival?.type === 'reload';
}

/** Calls back once the browser has done so, which may be before this script came. */
export function afterFieldsAreRestored(callback: () => void): void {
  if (!mayRestoreFields()) return;
  if (document.readyState === 'complete') setTimeout(callback);
  else afterPageShows(callback);
}
