import type { Plugin } from '../core/plugin.js';
/** Browsers only scroll to a target that cannot take the focus, which leaves some screen readers behind. */
export declare const SkipLink: Plugin;
