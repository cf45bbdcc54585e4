import { addAttributes, createElement, queryEvery } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { byReference } from '../../core/target.js';
import { warn } from '../../core/warn.js';
import type { Span } from './days.js';
import { createPart } from './grid.js';
import { freeSides, type Model } from './model.js';
import { readSpan } from './printed-spans.js';
import { choiceFor, spanAfter } from './rules.js';

function presetsOf({ start, options }: Model): HTMLButtonElement[] {
  if (options.presets === '') return [createElement('button', { value: 'today' }, options.todayLabel)];
  const template = byReference(start, options.presets);
  if (template instanceof HTMLTemplateElement) {
    return queryEvery<HTMLButtonElement>(document.importNode(template.content, true), 'button');
  }
  warn('datePicker', start, `data-x-presets="${options.presets}" matches no template`);
  return [];
}

function spanOf({ value }: HTMLButtonElement, model: Model): Span | undefined {
  const [first, last] = readSpan(value, model) ?? [];
  if (first && last) return first === last ? spanAfter(model, first.day, first.day) : [first.day, last.day];
  warn('datePicker', model.start, `a preset's value="${value}" is not valid; use a day or first/last`);
  return undefined;
}

function createButton(label: string, classes: string, press: () => void): HTMLButtonElement {
  const button = createElement('button', { type: 'button', class: `Button Button--small ${classes}` }, label);
  on(button, 'click', undefined, press);
  return button;
}

/**
 * The page's presets, else Today; Clear where the field may be empty; and Done, where there is a way to `finish`.
 * A preset's `value` is what it chooses.
 */
export function createPresets(
  model: Model,
  choose: (span: Span | undefined) => void,
  finish?: () => void,
): HTMLElement {
  const { clearLabel, doneLabel } = model.options;
  const buttons = presetsOf(model);
  for (const button of buttons) {
    const span = spanOf(button, model);
    button.type = 'button';
    button.disabled ||= !span || !choiceFor(model, span);
    addAttributes(button, { class: 'Button Button--small' });
    on(button, 'click', undefined, () => choose(span));
  }
  if (freeSides(model).every(({ input }) => !input.required)) {
    buttons.push(createButton(clearLabel, 'Button--tertiary Calendar__clear', () => choose(undefined)));
  }
  if (finish) buttons.push(createButton(doneLabel, 'Button--primary Calendar__done', finish));
  return createPart('presets', {}, ...buttons);
}
