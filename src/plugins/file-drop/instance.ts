import { focusFirst } from '../../behaviors/focus/focus.js';
import { CLOSE, createIconButton } from '../../behaviors/page/icons.js';
import { announce, format } from '../../behaviors/page/status.js';
import { createElement, matches, query, queryAll } from '../../core/dom.js';
import { emitChange, on, onAbort } from '../../core/events.js';
import { defineInstances } from '../../core/instances.js';
import { onMorph, placeAfter } from '../../core/morph.js';
import { words } from '../../core/options.js';
import { warn } from '../../core/warn.js';
import { filesOf, formatSize, isAccepted, isSame, setFiles, size } from './files.js';

export const DROPS = '.FileDrop';

export const schema = {
  maxSize: size,
  removeLabel: words('Remove {name}'),
  addedMessage: words('{name} added.'),
  typeMessage: words('{name} is not a kind of file that is accepted here.'),
  sizeMessage: words('{name} is larger than {size}.'),
  countMessage: words('{name} was left out: only one file can be sent.'),
};

export function inputOf(drop: HTMLElement): HTMLInputElement | null {
  return query<HTMLInputElement>(drop, 'input[type=file]');
}

export const drops = defineInstances('fileDrop', DROPS, schema, (drop: HTMLElement, options, lifetime) => {
  const list = createElement('ul', { class: 'FileDrop__list' });
  /** What the list shows. The input forgets it whenever more files are chosen. */
  let kept: File[] = [];
  let isSent = false;

  function createItem(input: HTMLInputElement, file: File, index: number): HTMLElement {
    const button = createIconButton(CLOSE, format(options().removeLabel, { name: file.name }), 'Button--small');
    on(button, 'click', lifetime, () => {
      if (matches(input, ':disabled')) return;
      show(
        input,
        kept.filter((other) => other !== file),
      );
      const buttons = queryAll(list, 'button');
      focusFirst([buttons[index], buttons.at(-1), input]);
      emitChange(input);
    });
    const weight = createElement('bdi', { class: 'FileDrop__size' }, formatSize(file.size, drop));
    return createElement('li', {}, createElement('bdi', {}, file.name), weight, button);
  }

  function show(input: HTMLInputElement, files: File[], refusals: string[] = []): void {
    kept = files;
    setFiles(input, files);
    list.replaceChildren(
      ...files.map((file, index) => createItem(input, file, index)),
      ...refusals.map((refusal) => createElement('li', { class: 'FileDrop__refusal' }, refusal)),
    );
  }

  function take(input: HTMLInputElement, offered: File[]): void {
    const { maxSize, addedMessage, typeMessage, sizeMessage, countMessage } = options();
    const taken: File[] = [];
    const refusals: string[] = [];
    for (const file of offered) {
      const { name } = file;
      if (!isAccepted(file, input.accept)) refusals.push(format(typeMessage, { name }));
      else if (file.size > maxSize) refusals.push(format(sizeMessage, { name, size: formatSize(maxSize, drop) }));
      else if (!input.multiple && taken.length > 0) refusals.push(format(countMessage, { name }));
      else taken.push(file);
    }
    const isReplaced = (file: File): boolean => taken.some((other) => !input.multiple || isSame(file, other));
    isSent = false;
    show(input, [...kept.filter((file) => !isReplaced(file)), ...taken], refusals);
    announce(drop, [...taken.map(({ name }) => format(addedMessage, { name })), ...refusals].join(' '));
  }

  function isInStep(input: HTMLInputElement): boolean {
    const files = filesOf(input);
    return files.length === kept.length && files.every((file, index) => isSame(file, kept[index] as File));
  }

  /** Shows what the input holds, which a script or the browser may have changed. */
  function follow(): void {
    const input = inputOf(drop);
    if (!input) return warn('fileDrop', drop, `${DROPS} has no file input`);
    placeAfter(drop, list);
    if (!isInStep(input)) show(input, filesOf(input));
  }

  onMorph(drop, lifetime, () => {
    const input = inputOf(drop);
    // The server has had the files, and its form is without them.
    if (input && isSent) show(input, []);
    else if (input && !isInStep(input)) show(input, kept);
    follow();
  });
  onAbort(lifetime, () => list.remove());
  return {
    take,
    follow,
    isInStep,
    clear: (input: HTMLInputElement) => show(input, []),
    noteSent: () => (isSent = true),
  };
});
