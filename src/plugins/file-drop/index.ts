import { closest, matches, queryAll, type Root } from '../../core/dom.js';
import { type EventOf, unlessPrevented } from '../../core/events.js';
import { controlsOf } from '../../core/forms.js';
import type { Plugin } from '../../core/plugin.js';
import { afterPageShows } from '../../hosts/browser.js';
import { hear } from '../../hosts/index.js';
import { isSaved } from '../../hosts/requests.js';
import type { Answer } from '../../hosts/words.js';
import { BARE_INPUTS, BOXES, hostOf, HOSTS, inputOf, OWN_BOXES } from './box.js';
import { drops } from './instance.js';
import { offerOf } from './offer.js';
import { schema } from './options.js';

const FILE_INPUTS = 'input[type=file]';

type Drop = ReturnType<typeof drops.getInstance>;

function follow(host: Element | null): void {
  drops.getOrCreateInstance(host)?.follow();
}

function connectBare(input: HTMLInputElement): void {
  if (matches(input, BARE_INPUTS)) follow(input);
  else drops.getInstance(input)?.dispose();
}

function dropOf(input: Element): Drop {
  const host = hostOf(input);
  return matches(host, HOSTS) && inputOf(host) === input ? drops.getOrCreateInstance(host) : null;
}

function fileInputsOf(form: HTMLElement): HTMLInputElement[] {
  return controlsOf(form).filter((field): field is HTMLInputElement => matches(field, FILE_INPUTS));
}

function takeChosen(input: HTMLElement, { isTrusted }: Event): void {
  dropOf(input)?.takeChosen(input as HTMLInputElement, isTrusted);
}

function noteAnswer(answer: Answer): void {
  if (isSaved(answer)) fileInputsOf(answer.sending.form).forEach((input) => dropOf(input)?.noteSaved());
}

function hasFiles({ dataTransfer }: DragEvent): boolean {
  return dataTransfer?.types.includes('Files') === true;
}

/** In the browser's place, which would replace the files, and refuse some without a word. */
function receive(box: HTMLElement, event: DragEvent): void {
  const input = inputOf(hostOf(box));
  const canTake = hasFiles(event) && matches(input, ':enabled');
  box.classList.toggle('is-dragging', canTake && event.type === 'dragover');
  if (!input || !canTake) return;
  event.preventDefault();
  if (event.type === 'drop' && event.dataTransfer) void dropOf(input)?.takeDropped(input, offerOf(event.dataTransfer));
}

/** A file that misses its box would be opened in place of the page. What takes files by itself still gets them. */
function refuseBeside(root: Root, event: EventOf<'dragover' | 'drop'>): void {
  if (!hasFiles(event) || closest(event.target, `${FILE_INPUTS}:enabled,[contenteditable]`)) return;
  if (!queryAll(root, BOXES).some((box) => box.getClientRects().length > 0)) return;
  unlessPrevented(event, () => {
    event.preventDefault();
    if (event.dataTransfer) event.dataTransfer.dropEffect = 'none';
  });
}

/** A box around or after a file input, with a list of its files. */
export const FileDrop: Plugin = {
  name: 'fileDrop',
  options: schema,
  markup: `${BOXES},[data-x-toggle=fileDrop]`,
  attributeFilter: ['data-x-toggle', 'multiple'],
  connect: { [OWN_BOXES]: follow, [FILE_INPUTS]: connectBare },
  listen(delegate, root) {
    delegate('click', FILE_INPUTS, (input) => dropOf(input)?.follow());
    delegate('input', FILE_INPUTS, takeChosen);
    delegate('change', FILE_INPUTS, takeChosen);
    for (const name of ['dragover', 'drop'] as const) {
      delegate(name, BOXES, receive);
      delegate(name, '*', (_target, event) => refuseBeside(root, event));
    }
    delegate('dragleave', BOXES, (box) => box.classList.remove('is-dragging'));
    delegate('reset', 'form', (form, event) =>
      unlessPrevented(event, () => fileInputsOf(form).forEach((input) => dropOf(input)?.clear(input))),
    );
    afterPageShows(() => queryAll(root, HOSTS).forEach(follow));
    hear(root, 'answered', noteAnswer);
  },
};
