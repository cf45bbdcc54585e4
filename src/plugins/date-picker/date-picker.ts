import { matches, queryAll, type Root, rootOf } from '../../core/dom.js';
import { on, type ToggleEvents } from '../../core/events.js';
import { controlsOf } from '../../core/forms.js';
import { defineInstances, type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { inRound, oncePerRound } from '../../core/round.js';
import { warn } from '../../core/warn.js';
import { afterPageShows } from '../../hosts/browser.js';
import { createDatePicker, type DatePickerApi } from './instance.js';
import { schema } from './options.js';
import { DATE_INPUTS, startOf } from './range.js';
import { takePaste } from './text.js';

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'datePicker', { trigger: HTMLElement }> {}
}

const PICKERS = '[data-x-toggle=datePicker]';

const ENHANCED = '[data-oriel-picker]';

const pickers: Instances<typeof schema, DatePickerApi> = defineInstances(
  'datePicker',
  DATE_INPUTS,
  schema,
  (input: HTMLInputElement, options, lifetime) => createDatePicker(input, options, lifetime, connectInput),
);

/** The inputs that markup or a range, and not a call, has given a picker. */
const connected = new WeakSet<Element>();

function connectInput(input: HTMLElement): void {
  const instance = pickers.getInstance(input);
  const isWanted = matches(input, PICKERS) || startOf(input) !== undefined;
  if (isWanted && matches(input, DATE_INPUTS)) {
    connected.add(input);
    if (instance) instance.sync();
    else pickers.getOrCreateInstance(input);
    return;
  }
  if (isWanted) warn('datePicker', input, 'it needs an input of type date or datetime-local');
  if (connected.delete(input)) instance?.dispose();
}

/** A swap may bring the end of a range without its start. */
const joinRanges = oncePerRound((root: Root) => {
  for (const start of queryAll(root, `${ENHANCED}:is([data-x-range-end],[data-x-config])`)) connectInput(start);
});

/** The start of a range shows its end too. */
function sync(input: Element): void {
  pickers.getInstance(startOf(input)?.input ?? input)?.sync();
}

function syncAll(inputs: Element[]): void {
  inRound(() => inputs.forEach(sync));
}

const disabledFieldsets = new WeakSet<Element>();

function followFieldset(fieldset: HTMLFieldSetElement): void {
  if (fieldset.disabled === disabledFieldsets.has(fieldset)) return;
  if (!disabledFieldsets.delete(fieldset)) disabledFieldsets.add(fieldset);
  queryAll(fieldset, ENHANCED).forEach(sync);
}

let areStepsFollowed = false;

/** These methods change a value without a word. One wrapper spares two on each input. */
function followSteps(): void {
  if (areStepsFollowed) return;
  areStepsFollowed = true;
  const { prototype } = HTMLInputElement;
  for (const name of ['stepUp', 'stepDown'] as const) {
    const step = prototype[name];
    Reflect.set(prototype, name, function (this: HTMLInputElement, count?: number) {
      step.call(this, count);
      sync(this);
    });
  }
}

export const DatePicker: Plugin & typeof pickers = {
  ...pickers,
  markup: PICKERS,
  attributeFilter: ['data-x-toggle', 'type'],
  connect: {
    [`${PICKERS},${ENHANCED}`]: connectInput,
    [`:is(${DATE_INPUTS}):not(${ENHANCED})`]: (input: HTMLElement) => joinRanges(rootOf(input)),
    fieldset: followFieldset,
  },
  listen(delegate, root) {
    followSteps();
    on(window, 'paste', undefined, (event) => takePaste(root.activeElement, event));
    afterPageShows(() => syncAll(queryAll(root, ENHANCED)));
    // The browser resets the fields only after this event.
    delegate('reset', 'form', (form) => setTimeout(() => syncAll(controlsOf(form))));
  },
};
