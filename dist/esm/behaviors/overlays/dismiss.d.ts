import type { Delegate } from '../../core/plugin.js';
import { type Triggered } from '../actions/triggers.js';
/** Removes an element between its `hide` and `hidden` events. */
export declare function dismiss(plugin: string, element: HTMLElement): void;
/** Answers `data-x-dismiss` by hiding its target, which by default is the closest `enclosing`. */
export declare function onDismiss(delegate: Delegate, plugin: Triggered<{
    hide(): void;
}>, enclosing: string): void;
