import type { FieldPopupApi } from '../../behaviors/overlays/field-popup.js';
import type { ToggleEvents } from '../../core/events.js';
import type { Chooser } from './choice.js';
import type { ReadOptions } from './options.js';

export interface SelectApi extends FieldPopupApi {
  /** Shows the select's present state. Every change to it calls this. */
  sync(): void;
}

export interface SelectParts {
  select: HTMLSelectElement;
  trigger: HTMLButtonElement;
  menu: HTMLElement;
  chooser: Chooser;
  options: ReadOptions;
  lifetime: AbortSignal;
}

/** Made once for a select. The result runs at each update, and may return a box that holds the trigger. */
export type SelectFrame = (parts: SelectParts) => () => HTMLElement | undefined;

declare global {
  interface GlobalEventHandlersEventMap extends ToggleEvents<'select', { trigger: HTMLElement }> {}
}
