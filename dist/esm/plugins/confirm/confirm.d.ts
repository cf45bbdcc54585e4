import { type Plugin } from '../../core/plugin.js';
/** `data-x-confirm` on a link, button or form. */
export declare const Confirm: Plugin;
