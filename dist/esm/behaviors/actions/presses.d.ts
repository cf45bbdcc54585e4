import { type Delegate } from '../../core/plugin.js';
/**
 * Lets nothing come before the click on a match of `selector`, as libraries follow links on hover, on the way down or on
 * Enter. The browser still focuses it and fires the click.
 */
export declare function withholdPresses(delegate: Delegate, selector: string): void;
