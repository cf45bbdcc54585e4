import { type Dropdown, dropdownAddOns } from '../../behaviors/lists/dropdown.js';
import type { Row } from '../../behaviors/lists/list.js';
import { format } from '../../behaviors/page/status.js';
import { matches } from '../../core/dom.js';
import { CAPTURE, on } from '../../core/events.js';
import { flag, type Options, readOptions, words } from '../../core/options.js';
import type { Plugin } from '../../core/plugin.js';

const createSchema = { create: flag(false), createLabel: words('Add "{label}"') };

declare module './options.js' {
  interface SelectOptions extends Pick<Options<typeof createSchema>, 'createLabel'> {}
}

/** The commas of Latin, Chinese, Japanese and Arabic text, and what parts the cells of a pasted table. */
const SEPARATOR = /[,\uff0c\u3001\u060c\n\t]/;

/** Letter case makes no new value. An accent does: "resume" is not "résumé". */
function isSameText(one: string, other: string): boolean {
  return one.localeCompare(other, undefined, { sensitivity: 'accent' }) === 0;
}

function allowCreating(dropdown: Dropdown, signal: AbortSignal): void {
  const { host: select, combobox: search } = dropdown;
  if (!(select instanceof HTMLSelectElement && search instanceof HTMLInputElement)) return;
  const { create, createLabel } = readOptions('select', createSchema, select);
  if (!create) return;

  const optionFor = (label: string): HTMLOptionElement | undefined =>
    Array.from(select.options).find((option) => isSameText(option.label, label) || option.value === label);

  /** Chooses the option or listed row of that name, or else a new one. What cannot be taken stays in the field. */
  function add(label: string): boolean {
    const known = optionFor(label);
    if (known?.selected === true) return true;
    if (matches(known, ':disabled')) return false;
    const listed = dropdown.list.enabled.find((row) => !row.run && isSameText(row.label, label));
    const value = known?.value ?? listed?.value ?? label;
    dropdown.choose({ kind: 'option', label: listed?.label ?? label, value, path: [] });
    return optionFor(label)?.selected === true;
  }

  const addAll = (texts: string[], rest = ''): void => {
    const refused = texts.map((text) => text.trim()).filter((label) => label !== '' && !add(label));
    search.value = [...refused, rest].filter((text) => text !== '').join(' ');
    if (!signal.aborted) dropdown.search();
  };

  dropdown.finders.create = (label, found) => {
    const isKnown = found.rows.some((row) => row.kind === 'option' && isSameText(row.label, label));
    // While a source is still answering, the name may yet turn out to exist.
    if (label === '' || isKnown || found.notice !== undefined) return found;
    const row: Row = {
      kind: 'option',
      label: format(createLabel, { label }),
      value: label,
      path: [],
      run: () => addAll([label]),
    };
    return { rows: [row, ...found.rows] };
  };

  // By the text and not by the key, which phones and input methods do not report.
  const addBeforeComma = (event: Event): void => {
    const texts = search.value.split(SEPARATOR);
    const rest = texts.pop();
    if (texts.length > 0 && !(event instanceof InputEvent && event.isComposing)) addAll(texts, rest);
  };
  on(search, ['input', 'compositionend'], signal, addBeforeComma, CAPTURE);
  on(search, 'paste', signal, (event) => {
    const pasted = event.clipboardData?.getData('text') ?? '';
    if (!select.multiple || !SEPARATOR.test(pasted)) return;
    event.preventDefault();
    search.setRangeText(pasted.replace(/\r?\n/g, ','));
    addAll(search.value.split(SEPARATOR));
  });
}

/** Lets a Select take values that are not among its options. */
export const SelectCreate: Plugin = {
  name: 'selectCreate',
  options: createSchema,
  markup: '[data-x-create],[data-x-config*=create],[name=oriel-config][content*=create]',
  listen() {
    dropdownAddOns.set('create', allowCreating);
  },
};
