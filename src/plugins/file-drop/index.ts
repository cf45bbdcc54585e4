import { onSend } from '../../behaviors/actions/sending.js';
import { matches, queryAll } from '../../core/dom.js';
import { emitChange, type EventOf, unlessPrevented } from '../../core/events.js';
import type { Plugin } from '../../core/plugin.js';
import { filesOf } from './files.js';
import { drops, DROPS, inputOf, schema } from './instance.js';

function follow(drop: HTMLElement): void {
  drops.getOrCreateInstance(drop)?.follow();
}

/** Runs before the page's listeners, so that they see all of the files. */
function takeChosen(drop: HTMLElement, { target, isTrusted }: EventOf<'input' | 'change'>): void {
  const instance = drops.getOrCreateInstance(drop);
  const input = inputOf(drop);
  if (!instance || input !== target || instance.isInStep(input)) return;
  // Chromium empties the input when its picker is cancelled; a script that empties it means to.
  if (!isTrusted && filesOf(input).length === 0) instance.follow();
  else instance.take(input, filesOf(input));
}

function canTake(drop: HTMLElement, { dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes('Files') === true && matches(inputOf(drop), ':enabled');
}

function allowDrop(drop: HTMLElement, event: DragEvent): void {
  if (!canTake(drop, event)) return;
  event.preventDefault();
  drop.classList.add('is-dragging');
}

/** In the browser's place, which would replace the files, and refuse some without a word. */
function takeDropped(drop: HTMLElement, event: DragEvent): void {
  drop.classList.remove('is-dragging');
  const input = inputOf(drop);
  if (!input || !canTake(drop, event)) return;
  event.preventDefault();
  follow(drop);
  drops.getInstance(drop)?.take(input, Array.from(event.dataTransfer?.files ?? []));
  emitChange(input);
}

function clear(drop: HTMLElement): void {
  const input = inputOf(drop);
  if (input) drops.getInstance(drop)?.clear(input);
}

/** A box around a file input, with a list of its files. */
export const FileDrop: Plugin = {
  name: 'fileDrop',
  options: schema,
  markup: DROPS,
  connect: { [DROPS]: follow },
  listen(delegate) {
    delegate('click', DROPS, follow);
    delegate('input', DROPS, takeChosen);
    delegate('change', DROPS, takeChosen);
    delegate('dragover', DROPS, allowDrop);
    delegate('dragleave', DROPS, (drop) => drop.classList.remove('is-dragging'));
    delegate('drop', DROPS, takeDropped);
    delegate('reset', 'form', (form, event) => unlessPrevented(event, () => queryAll(form, DROPS).forEach(clear)));
    onSend(delegate, ({ form }) => queryAll(form, DROPS).forEach((drop) => drops.getInstance(drop)?.noteSent()));
  },
};
