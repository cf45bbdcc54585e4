import type { Plugin } from '../../core/plugin.js';
export type { SourceOptions } from './options.js';
/** Lets the server answer the search of a Select or an Autocomplete. */
export declare const Source: Plugin;
