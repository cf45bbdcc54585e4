import type * as Api from '../../src/index.js';

declare const Oriel: typeof Api;

export function onClick(selector: string, handler: (match: HTMLElement) => unknown): void {
  addEventListener('click', ({ target }) => {
    const match = (target as Element).closest<HTMLElement>(selector);
    if (match) handler(match);
  });
}

export const notify = (message: string): unknown => Oriel.toast(message);

/** Runs for each example's frame, every time that a page loads in it. */
export const onFrameLoad = (handler: (frame: HTMLIFrameElement) => void): void =>
  document.addEventListener('load', ({ target }) => target instanceof HTMLIFrameElement && handler(target), true);
