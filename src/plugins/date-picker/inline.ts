// The calendar that stands open in the page.
import { isFirstInvalid, whenReported } from '../../behaviors/fields/reports.js';
import { createElement, onlyIf, setAttributes } from '../../core/dom.js';
import { CAPTURE, type EventOf, on, onAbort } from '../../core/events.js';
import { placeAfter } from '../../core/morph.js';
import { createCalendar } from './calendar.js';
import { createPart } from './grid.js';
import { freeSides, type Model } from './model.js';

export interface Inline {
  /** Shows what the inputs say now, after `box`. */
  update(box: HTMLElement, model: Model): void;
  remove(): void;
}

export function createInline(box: HTMLElement, model: Model): Inline {
  const life = new AbortController();
  const element = createElement('span', { class: 'Calendar', role: 'group' });
  const error = createPart('error', { role: 'alert' });
  placeAfter(box, element);
  const calendar = createCalendar(element, model, life.signal);
  let whileSameInputs = new AbortController();

  function unseenMessage(): string | undefined {
    const inputs = freeSides(model).map(({ input }) => input);
    return inputs.find((input) => !input.validity.valid && input.getClientRects().length === 0)?.validationMessage;
  }

  function showError(): void {
    const message = unseenMessage();
    setAttributes(element, { 'aria-description': message });
    if (message === undefined) return error.remove();
    if (error.textContent !== message) error.textContent = message;
    if (!error.isConnected) element.append(error);
  }

  /** The browser has nowhere to say what is wrong with an input that is hidden. */
  function report(event: EventOf<'invalid'>): void {
    const input = event.target as HTMLInputElement;
    if (input.getClientRects().length > 0) return;
    event.preventDefault();
    showError();
    if (isFirstInvalid(input)) calendar.enter(input);
  }

  onAbort(life.signal, () => whileSameInputs.abort());
  return {
    update(nextBox, next) {
      model = next;
      setAttributes(element, { 'aria-label': model.options.label, inert: onlyIf(freeSides(model).length === 0) });
      placeAfter(nextBox, element);
      const hadError = error.isConnected;
      calendar.update(model);
      if (hadError) showError();
      whileSameInputs.abort();
      whileSameInputs = new AbortController();
      for (const { input } of model.sides) on(input, 'invalid', whileSameInputs.signal, whenReported(report), CAPTURE);
    },
    remove() {
      life.abort();
      element.remove();
    },
  };
}
