import { type Plugin } from '../../core/plugin.js';
/** `data-x-submit-once` on a form. */
export declare const SubmitOnce: Plugin;
