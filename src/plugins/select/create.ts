import { isChoice, nameKey, type Row, rowsNamed } from '../../behaviors/lists/list.js';
import { readList, splitTyped } from '../../behaviors/lists/pasted.js';
import { format } from '../../behaviors/page/format.js';
import { contains } from '../../core/dom.js';
import { CAPTURE, on, onAbort } from '../../core/events.js';
import { flag, type Options, readOptions, words } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';
import { addOns } from './add-ons.js';
import { isFull } from './choice.js';
import { newRow } from './names.js';
import { readRows } from './rows.js';
import type { OpenList, SelectParts } from './types.js';

const createSchema = { create: flag(false), createLabel: words('Add "{label}"') };

declare module './options.js' {
  interface SelectOptions extends Pick<Options<typeof createSchema>, 'createLabel'> {}
}

function allowCreating(parts: SelectParts, { dropdown, search }: OpenList, signal: AbortSignal): void {
  const { select, menu, entry } = parts;
  const { input } = search;
  const { createLabel } = readOptions('select', createSchema, select);
  const { max } = parts.options();

  /** Chooses what `text` names, and leaves `rest` in the field. */
  function add(text: string, rest = ''): void {
    const { rows, isUnanswered = false } = dropdown.found;
    const offer = isUnanswered ? undefined : rows.find((row) => !isChoice(row) && row.value === text.trim());
    input.value = rest;
    search.isFresh = rest !== '';
    // A name that is offered as new has been asked about already.
    if (offer?.make) entry.takeNew(offer);
    else entry.take(text, { listed: offer ? [newRow(offer.value)] : rows });
    if (!signal.aborted) dropdown.search();
  }

  dropdown.finders.create = (text, found) => {
    const label = select.multiple ? readList(text, () => false).join(', ') : text;
    const isOffered = found.rows.some(({ make }) => make) || rowsNamed(found.rows, label).length > 0;
    if (label === '' || isOffered || found.isUnanswered === true || isFull(select, max)) return found;
    const row: Row = { ...newRow(label), label: format(createLabel, { label }), run: () => add(text) };
    return { ...found, rows: [row, ...found.rows], best: row };
  };

  /** Whether the text is on its way to a name with a comma in it, as "Acme, Inc." */
  function beginsName(): boolean {
    const start = nameKey(input.value);
    return [...readRows(select), ...dropdown.found.rows].some(
      (row) => isChoice(row) && nameKey(row.label).startsWith(start),
    );
  }

  // By the text and not by the key, which phones and input methods do not report.
  function addWhatHasEnded(event: Event): void {
    if (!select.multiple || (event instanceof InputEvent && event.isComposing)) return;
    const [ended, rest] = splitTyped(input.value);
    if (ended !== '' && !beginsName()) add(ended, rest);
  }

  function addWhatIsLeft(): void {
    if (search.isFresh) add(input.value);
  }

  on(input, ['input', 'compositionend'], signal, addWhatHasEnded);
  onAbort(signal, addWhatIsLeft);
  // A shortcut for Save leaves the list open. A form that sends itself must not take half a word.
  const onSubmit = ({ target, submitter }: SubmitEvent): void => {
    if (submitter && target === select.form) addWhatIsLeft();
  };
  on(window, 'submit', signal, onSubmit, CAPTURE);
  // A new chip may start a new line, and so move the button that is being pressed.
  const onPress = ({ target }: { target: HTMLElement }): void => {
    if (search.isFresh && !contains(menu, target)) parts.holdStill();
  };
  on(window, 'pointerdown', signal, onPress, CAPTURE);
}

/** Lets a Select take values that are not among its options. */
export const SelectCreate: Plugin = {
  name: 'selectCreate',
  options: createSchema,
  markup: `[data-x-create],[data-x-config*=create],[name=oriel-config][content*='"create"']`,
  listen() {
    addOns.create = allowCreating;
  },
};
