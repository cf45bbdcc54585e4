import { type Options, type Schema } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import type { ModalApi } from '../types.js';
export declare const modalOf: (dialog: Element | null | undefined) => ModalApi | null;
/** A plugin that runs `extend` whenever a modal opens. The other arguments are those of `open.modal`. */
export declare const defineAddOn: <S extends Schema>(name: string, options: S, extend: (dialog: HTMLElement, options: () => Options<S>, signal: AbortSignal, focus: HTMLElement[]) => void) => Plugin;
