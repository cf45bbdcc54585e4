import { type Plugin } from '../../core/plugin.js';
/** Enter outside a form, saves that take a while, and command buttons. */
export declare const ModalForm: Plugin;
