import { afterSetting } from '../../behaviors/fields/setters.js';
import { createFieldPopup, type FieldPopupApi } from '../../behaviors/overlays/field-popup.js';
import { createElement, isConnected, matches, parentOf, setAttributes } from '../../core/dom.js';
import { on, onAbort } from '../../core/events.js';
import { placeAfter } from '../../core/morph.js';
import { watch } from '../../core/observe.js';
import { type Calendar, createCalendar } from './calendar.js';
import { createInline, type Inline } from './inline.js';
import { isPickerKey, keepTabInside } from './keys.js';
import { type Model, readModel } from './model.js';
import type { DatePickerOptions } from './options.js';
import { findEnd, startOf, starts } from './range.js';
import { objectionTo } from './rules.js';
import { pasteTargets, rescueValue } from './text.js';
import { createToggleButton, labelOf, updateToggleButton } from './toggle.js';

export interface DatePickerApi extends FieldPopupApi {
  /** Shows the input's present state. Every change to it calls this. */
  sync(): void;
}

let coarsePointer: MediaQueryList | undefined;

function isTouchScreen(): boolean {
  coarsePointer ??= matchMedia('(pointer:coarse)');
  return coarsePointer.matches;
}

/** A touch screen's own picker is the better one, but knows neither ranges nor excluded days. */
function needsCalendar({ end, options }: Model): boolean {
  const { inline, min, max, disabledDates, disabledDays } = options;
  const excludesDays = [min, max, disabledDates, disabledDays].some(({ length }) => length > 0);
  return !isTouchScreen() || inline || end !== undefined || excludesDays;
}

/** What looks like the field. */
function boxOf(input: HTMLElement): HTMLElement {
  const parent = parentOf(input);
  return parent && matches(parent, '.InputGroup') ? parent : input;
}

/** `connect` brings any input's picker up to date, making or disposing of it as need be. */
export function createDatePicker(
  input: HTMLInputElement,
  options: () => DatePickerOptions,
  lifetime: AbortSignal,
  connect: (input: HTMLInputElement) => void,
): DatePickerApi {
  const button = createToggleButton();
  const dialog = createElement('span', { class: 'Calendar', role: 'dialog', 'aria-modal': true, tabindex: -1 });
  let model: Model;
  let calendar: Calendar | undefined;
  let inline: Inline | undefined;
  let end: HTMLInputElement | undefined;
  let objection = '';

  const popup = createFieldPopup(
    {
      name: 'datePicker',
      popup: dialog,
      source: input,
      lifetime,
      options: () => model.options,
      anchor: () => boxOf(input),
      enter,
    },
    insertDialog,
  );

  function enter(signal: AbortSignal): void {
    setAttributes(dialog, { 'aria-label': model.options.label, 'aria-description': labelOf(input) });
    calendar = createCalendar(dialog, model, signal, popup.hide);
    calendar.enter(input);
    onAbort(signal, () => {
      calendar = undefined;
      dialog.remove();
    });
  }

  function joinEnd(next: HTMLInputElement | undefined): void {
    const before = end;
    end = next;
    if (before && before !== next) {
      starts.delete(before);
      connect(before);
    }
    if (!next) return;
    starts.set(next, { input, options, update });
    connect(next);
  }

  /** Leaves alone a message that the page has set. */
  function validate(next: string): void {
    if (!input.validity.customError || input.validationMessage === objection || !input.willValidate) {
      input.setCustomValidity(next);
    }
    objection = next;
  }

  function setInline(isWanted: boolean): void {
    if (!isWanted) inline?.remove();
    inline = isWanted ? (inline ?? createInline(boxOf(input), model)) : undefined;
    inline?.update(boxOf(input), model);
  }

  function update(): void {
    if (lifetime.aborted || !isConnected(input)) return;
    rescueValue(input);
    const start = startOf(input);
    const settings = start?.options() ?? options();
    joinEnd(start ? undefined : findEnd(input, settings.rangeEnd));
    model = readModel(start?.input ?? input, start ? input : end, settings);
    validate(objectionTo(input, model));
    const isInUse = needsCalendar(model);
    setAttributes(input, { 'data-oriel-picker': isInUse });
    if (isInUse && !settings.inline) {
      updateToggleButton(button, input, model);
      placeAfter(input, button, ...(popup.isOpen ? [dialog] : []));
    } else if (!inline || boxOf(input) !== input) {
      popup.hide();
      placeAfter(input);
    }
    setInline(settings.inline && !start);
    calendar?.update(model);
  }

  /** The start of a range updates its end. */
  function updateRange(): void {
    const start = startOf(input);
    if (start) start.update();
    else update();
  }

  function insertDialog(): HTMLElement | undefined {
    update();
    if (!matches(button, ':enabled') || !button.isConnected) return undefined;
    placeAfter(input, button, dialog);
    return button;
  }

  function replaceNativePicker(event: Event, shouldShow: boolean): void {
    if (event.defaultPrevented || !needsCalendar(model)) return;
    event.preventDefault();
    if (shouldShow) popup.show();
  }

  on(button, 'click', lifetime, popup.toggle);
  on(dialog, 'keydown', lifetime, (event) => keepTabInside(dialog, event));
  on(input, 'keydown', lifetime, (event) => {
    if (isPickerKey(event)) replaceNativePicker(event, true);
  });
  // A click with no count is a key on Firefox's own button, which can be made unseen but not removed.
  on(input, 'click', lifetime, (event) => replaceNativePicker(event, event.detail === 0 || isTouchScreen()));
  // Some phones open their picker as the field gets the focus.
  on(input, 'mousedown', lifetime, (event) => {
    if (isTouchScreen()) replaceNativePicker(event, false);
  });
  on(input, ['input', 'change'], lifetime, updateRange);
  pasteTargets.set(input, () => model);
  for (const name of ['value', 'valueAsDate', 'valueAsNumber']) {
    afterSetting(input, HTMLInputElement.prototype, name, updateRange);
  }
  onAbort(lifetime, () => {
    pasteTargets.delete(input);
    joinEnd(undefined);
    validate('');
    setInline(false);
    button.remove();
    setAttributes(input, { 'data-oriel-picker': null });
  });
  update();
  // Only now, which spares an answer to what the first update wrote.
  watch(input, lifetime, updateRange);

  return Object.assign(popup, { sync: update });
}
