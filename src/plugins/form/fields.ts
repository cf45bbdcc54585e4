// Works out which controls make up a field, and which field each error and help text is about.
import { labelsOf } from '../../behaviors/fields/labels.js';
import { attributeOf, closest, contains, matches, parentOf, query, queryAll, textOf } from '../../core/dom.js';
import { idOf, idsIn } from '../../core/ids.js';
import { GENERATED } from '../../core/morph.js';
import { byReference } from '../../core/target.js';
import type { Names } from './names.js';

/** Django's checkbox that clears a file is no part of the field that its errors are about. */
const CONTROLS =
  'select,textarea,input:not([type=hidden],[type=submit],[type=button],[type=reset],[type=image],[name$=-clear])';
const SKIPPED = `${GENERATED},${GENERATED} *,.MenuSearch,.RepeaterRow[hidden] *`;
const CHOICE = '[type=radio],[type=checkbox]';

/** Django's title of some choices among more: `<div id><div><label>Wind</label><div><label><input>`. */
const SUBHEADING = '[id]>div>label:not([for]):has(+div>label>input)';

export interface Field {
  /** One control, a group of choices, or the parts of a date. */
  controls: [HTMLElement, ...HTMLElement[]];
  /** The label or legend that was printed before it. */
  heading?: HTMLElement;
  /** The errors and help texts. */
  notes: HTMLElement[];
}

export interface Reading {
  fields: Field[];
  /** Every error, also those of no field. */
  errors: HTMLElement[];
}

function nameOf(control: Element): string {
  return attributeOf(control, 'name') ?? '';
}

/** `day` of Django's `day_month` and `day_0`, and of Rails' `day(2i)`. */
function stemOf(control: Element): string {
  return nameOf(control).replace(/(_[^_]*|\(\di\)]?)$/, '');
}

function continues({ controls }: Field, control: HTMLElement): boolean {
  const [first] = controls;
  if (nameOf(control) === '') return false;
  if (matches(control, CHOICE)) return nameOf(control) === nameOf(first);
  const isBeside = parentOf(control) === parentOf(first);
  return isBeside && stemOf(control) === stemOf(first) && labelsOf(control).length === 0;
}

/** Not a label of the control before it. Rails labels a date by an id that only begins those of its parts. */
function isHeadingOf(heading: HTMLElement | undefined, control: HTMLElement): boolean {
  return heading !== undefined && idOf(control).startsWith(attributeOf(heading, 'for') ?? '');
}

/** The legend of some of a field's choices yields to that of the fieldset around them all. */
function headingOf({ controls, heading }: Field): Element | undefined {
  if (!heading || !matches(heading, 'legend')) return heading;
  let group = parentOf(heading);
  while (group && !contains(group, controls.at(-1))) group = closest(parentOf(group), 'fieldset');
  return (group && query(group, ':scope>legend')) ?? heading;
}

export function titleOf(field: Field): string {
  const [first] = field.controls;
  const heading = headingOf(field);
  const label = field.controls.length > 1 && heading ? heading : (labelsOf(first)[0] ?? heading);
  // A label around a select or textarea has their text in it too.
  const words = Array.from(label?.childNodes ?? []).filter((node) => !matches(node, `${CONTROLS},${GENERATED}`));
  const text = label ? words.map((node) => node.textContent).join('') : (attributeOf(first, 'aria-label') ?? '');
  return text.replace(/[\s:*]+$/, '').trim();
}

/** Finds a note's field among its neighbours: `fields[next]` is the first after it. */
function fieldsNear(note: HTMLElement, form: HTMLElement, fields: Field[], next: number, isLeading: boolean): Field[] {
  const isIn = (box: HTMLElement, index: number): boolean => contains(box, fields[index]?.controls[0]);
  let box = parentOf(note) ?? form;
  while (box !== form && !isIn(box, next - 1) && !isIn(box, next)) box = parentOf(box) ?? form;

  const [before, after] = [next - 1, next].map((index) => (isIn(box, index) ? fields[index] : undefined));
  const neighbour = note.previousElementSibling;
  if (after && matches(neighbour, 'label') && neighbour === after.heading) return [after];
  if (after && isLeading && !matches(neighbour, CONTROLS)) return [after];
  if (before) return box === form && isLeading && !matches(neighbour, CONTROLS) ? [] : [before];
  if (box !== form && matches(box, 'fieldset')) return fields.filter((_field, index) => isIn(box, index));
  return after && box !== form && !isIn(box, next + 1) ? [after] : [];
}

export function readForm(form: HTMLElement, names: Names): Reading {
  const anyError = `${names.errors},${names.leading},${names.general}`;
  const fields: Field[] = [];
  const byControl = new Map<Element | null, Field>();
  const byNoteId = new Map<string, Field[]>();
  const notes = new Map<HTMLElement, number>();
  let heading: HTMLElement | undefined;

  for (const element of queryAll(form, `${CONTROLS},label,legend,${anyError},${names.help}`)) {
    if (matches(element, SKIPPED)) continue;
    if (matches(element, CONTROLS)) {
      let field = fields.at(-1);
      if (field && continues(field, element)) {
        field.controls.push(element);
      } else {
        field = { controls: [element], notes: [], heading: isHeadingOf(heading, element) ? heading : undefined };
        fields.push(field);
      }
      heading = undefined;
      byControl.set(element, field);
      for (const id of idsIn(element, 'aria-describedby')) byNoteId.set(id, [...(byNoteId.get(id) ?? []), field]);
    } else if (matches(element, `${anyError},${names.help}`)) {
      if (textOf(element) !== '' && !matches(element, '[hidden]') && !closest(element, names.summaries)) {
        notes.set(element, fields.length);
      }
    } else if (!matches(element, ':has(input,select,textarea),[for$=-clear_id]')) {
      heading = matches(element, SUBHEADING) ? (heading ?? element) : element;
    }
  }

  function fieldsOf(note: HTMLElement, next: number): (Field | undefined)[] {
    const reference = attributeOf(note, 'data-x-describes');
    if (reference !== null) return [byControl.get(byReference(note, reference))];
    if (matches(note, names.general)) return [];
    return byNoteId.get(idOf(note)) ?? fieldsNear(note, form, fields, next, matches(note, names.leading));
  }

  for (const [note, next] of notes) new Set(fieldsOf(note, next)).forEach((field) => field?.notes.push(note));
  return { fields, errors: [...notes.keys()].filter((note) => matches(note, anyError)) };
}
