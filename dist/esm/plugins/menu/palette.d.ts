import type { Plugin } from '../../core/plugin.js';
/** A `.Menu--inline` with a search field. In a modal, that is a command palette. */
export declare const MenuPalette: Plugin;
