// The calendar's time fields, one for each input that has a time.
import { createElement, onlyIf, setAttributes } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { type Moment, toIsoMoment } from './days.js';
import { createPart } from './grid.js';
import { type Choice, dayIn, type Model } from './model.js';
import { choiceFor } from './rules.js';
import { slotsOn } from './side.js';

export interface Times {
  element: HTMLElement;
  /** Milliseconds since midnight, for each side whose field is filled in. */
  read(): (number | undefined)[];
  update(model: Model): void;
}

function clockOf(moment: Moment | undefined): string {
  return moment === undefined ? '' : toIsoMoment(moment).replace(/.*T/, '');
}

function timeIn(field: HTMLInputElement | undefined): number | undefined {
  return field && field.value !== '' ? field.valueAsNumber : undefined;
}

/** `write` hears of each new time, and `finish` of Enter. A time that is set before its day waits for the day. */
export function createTimes(model: Model, write: (choice: Choice) => void, finish?: () => void): Times {
  const { timeLabel, startTimeLabel, endTimeLabel } = model.options;
  const labels = model.sides.length > 1 ? [startTimeLabel, endTimeLabel] : [timeLabel];
  const fields = model.sides.map(({ hasTime }, index) => (hasTime ? createField(index) : undefined));
  /** What the inputs held when they were last shown. */
  let shown: string[] = [];

  /** The values with the nearest valid time to that of one field. The other side yields only to keep the order. */
  function choiceAfter(index: number): Choice {
    const { sides, chosen } = model;
    const values = sides.map(({ value }) => value);
    const [side, time] = [sides[index], timeIn(fields[index])];
    const day = side && dayIn(side);
    if (!side || day === undefined || time === undefined) return values;
    if (!values.includes(undefined)) return (chosen && choiceFor(model, chosen, fields.map(timeIn))) ?? values;
    const alone = choiceFor({ ...model, sides: [side] }, [day, day], [time]);
    return values.map((value, other) => (other === index ? (alone?.[0] ?? value) : value));
  }

  /** Shows what will be posted, in place of a time that is incomplete or not allowed. */
  function settle(index: number, field: HTMLInputElement): void {
    if (field.value === clockOf(model.sides[index]?.value)) return;
    write(choiceAfter(index));
    const value = model.sides[index]?.value;
    if (value !== undefined) field.value = clockOf(value);
  }

  /** `form` keeps the field out of the form around it. */
  function createField(index: number): HTMLInputElement {
    const field = createElement('input', { type: 'time', class: 'Input Input--small', form: '' });
    on(field, ['input', 'change'], undefined, (event) => {
      event.stopPropagation();
      const choice = choiceAfter(index);
      // On the way to a time, typing passes through others. Those must move neither this field nor its partner.
      const isAsTyped = fields.every(
        (one, side) => !one || choice[side] === undefined || clockOf(choice[side]) === one.value,
      );
      if (isAsTyped) write(choice);
    });
    on(field, 'blur', undefined, () => settle(index, field));
    on(field, 'keydown', undefined, (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      settle(index, field);
      finish?.();
    });
    return field;
  }

  function update(next: Model): void {
    model = next;
    const values = model.sides.map(({ input }) => input.value);
    for (const [index, side] of model.sides.entries()) {
      const field = fields[index];
      if (!field) continue;
      const day = dayIn(side);
      const [min, max] = (day === undefined ? undefined : slotsOn(side, day))?.map(clockOf) ?? [];
      setAttributes(field, { min, max, step: side.step / 1000, disabled: onlyIf(side.isLocked) });
      if (values[index] !== shown[index] && field.value !== clockOf(side.value)) field.value = clockOf(side.value);
    }
    shown = values;
  }

  update(model);
  const parts = fields.flatMap((field, index) =>
    field ? createElement('label', { class: 'Calendar__time' }, labels[index] ?? '', field) : [],
  );
  return { element: createPart('times', {}, ...parts), read: () => fields.map(timeIn), update };
}
