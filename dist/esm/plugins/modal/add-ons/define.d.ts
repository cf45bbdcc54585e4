import { type Options, type Schema } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
import type { ModalApi, ModalOpenDetail } from '../types.js';
export declare function modalOf(dialog: Element | null | undefined): ModalApi | null;
/** Tells the lazy loader when to fetch an add-on: for its own markup, and for JSON that may turn it on. */
export declare function neededBy(markup: string): Pick<Plugin, 'markup' | 'clicks'>;
/** A plugin that runs `extend` whenever a modal opens. */
export declare function defineAddOn<S extends Schema>(name: string, markup: string, options: S, extend: (dialog: HTMLElement, options: () => Options<S>, opening: ModalOpenDetail) => void): Plugin;
