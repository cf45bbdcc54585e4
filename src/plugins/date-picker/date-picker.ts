import { matches, queryAll, type Root, rootOf } from '../../core/dom.js';
import type { ToggleEvents } from '../../core/events.js';
import { defineInstances, type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { oncePerRound } from '../../core/round.js';
import { warn } from '../../core/warn.js';
import { createDatePicker, type DatePickerApi } from './instance.js';
import { schema } from './options.js';
import { DATE_INPUTS, startOf } from './range.js';

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'datePicker', { trigger: HTMLElement }> {}
}

const PICKERS = '[data-x-toggle=datePicker]';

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
  for (const start of queryAll(root, '[data-oriel-picker]:is([data-x-range-end],[data-x-config])')) connectInput(start);
});

export const DatePicker: Plugin & typeof pickers = {
  ...pickers,
  markup: PICKERS,
  attributeFilter: ['data-x-toggle', 'type'],
  connect: {
    [`${PICKERS},[data-oriel-picker]`]: connectInput,
    [`:is(${DATE_INPUTS}):not([data-oriel-picker])`]: (input: HTMLElement) => joinRanges(rootOf(input)),
  },
};
