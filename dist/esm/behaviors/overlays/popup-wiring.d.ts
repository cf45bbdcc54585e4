import type { Delegate, Plugin } from '../../core/plugin.js';
import { type Triggered } from '../actions/triggers.js';
import type { PopupApi } from './popup.js';
/** A plugin's `connect` entry for its triggers. Observe `aria-expanded`, which a morph may drop. */
export declare function connectTriggers(name: string, kind: 'menu' | 'dialog'): Plugin['connect'];
/** Answers a plugin's toggle and dismiss triggers, and takes over a match of `selector` that was opened natively. */
export declare function listenToTriggers(delegate: Delegate, popups: Triggered<PopupApi>, selector: string): void;
