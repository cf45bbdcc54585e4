// The files and refusals under the box.
import { format } from '../../behaviors/page/format.js';
import { CLOSE, createIconButton } from '../../behaviors/page/icons.js';
import { closest, createElement, onlyIf, queryAll, setAttributes } from '../../core/dom.js';
import { on } from '../../core/events.js';
import { languageOf } from '../../core/languages.js';
import { endingOf } from './accept.js';
import { keyOf, nameOf } from './files.js';
import type { FileDropOptions } from './options.js';
import { addPreview } from './preview.js';
import { formatSize } from './size.js';

/** More letters than this do not fit on a tile. */
const LONGEST_ENDING = 4;

export interface FileListView {
  element: HTMLElement;
  show(files: File[], refusals: string[], options: FileDropOptions): void;
  buttons(): HTMLElement[];
  /** Follows the options, the language and the input's state. */
  update(options: FileDropOptions, isDisabled: boolean): void;
}

export function createList(host: HTMLElement, remove: (file: File) => void): FileListView {
  // A real list would end the paragraph around it, once a page cache parses it again.
  const [listTag, itemTag] = closest(host, 'p') ? (['span', 'span'] as const) : (['ul', 'li'] as const);
  const element = createElement(listTag, { class: 'FileDrop__list', role: 'list' });
  let rows = new Map<string, HTMLElement>();
  let shown = { files: [] as File[], refusals: [] as string[], style: '' };

  /** All that a row is drawn from, but its file. */
  function styleOf({ removeLabel, previews }: FileDropOptions): string {
    return [languageOf(host), removeLabel, previews].join();
  }

  function createItem(className: string, ...children: (Node | string)[]): HTMLElement {
    return createElement(itemTag, { class: className, role: 'listitem' }, ...children);
  }

  function createRow(file: File, { removeLabel, previews }: FileDropOptions): HTMLElement {
    const ending = endingOf(file);
    const tile = createElement('span', {
      class: 'FileDrop__tile',
      'aria-hidden': true,
      'data-oriel-ending': ending.length > LONGEST_ENDING ? '' : ending,
    });
    if (previews) addPreview(tile, file);
    const button = createIconButton(CLOSE, format(removeLabel, { name: nameOf(file) }), 'Button--small');
    on(button, 'click', undefined, ({ detail }) => {
      // The second click of a double click falls on the row that has moved up.
      if (detail < 2) remove(file);
    });
    return createItem(
      'FileDrop__file',
      tile,
      createElement('bdi', { class: 'FileDrop__name' }, nameOf(file)),
      createElement('bdi', { class: 'FileDrop__size' }, formatSize(file.size, languageOf(host))),
      button,
    );
  }

  function buttons(): HTMLElement[] {
    return queryAll(element, 'button');
  }

  function show(files: File[], refusals: string[], options: FileDropOptions): void {
    const before = styleOf(options) === shown.style ? rows : undefined;
    shown = { files, refusals, style: styleOf(options) };
    rows = new Map();
    const items = files.map((file) => {
      const key = keyOf(file);
      const row = (rows.has(key) ? undefined : before?.get(key)) ?? createRow(file, options);
      rows.set(key, row);
      return row;
    });
    element.replaceChildren(...items, ...refusals.map((refusal) => createItem('FileDrop__refusal', refusal)));
  }

  return {
    element,
    buttons,
    show,
    update(options, isDisabled) {
      if (styleOf(options) !== shown.style) show(shown.files, shown.refusals, options);
      for (const button of buttons()) setAttributes(button, { disabled: onlyIf(isDisabled) });
    },
  };
}
