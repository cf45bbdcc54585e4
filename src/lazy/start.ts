// Every module imports this one, and so what it imports makes one chunk. Left alone, the core would be cut into a dozen.
import '../behaviors/focus.js';
import '../behaviors/keys.js';
import '../behaviors/layers.js';
import '../behaviors/toggle.js';
import '../behaviors/triggers.js';
import { isPlugin } from '../core/plugin.js';
import { start } from '../core/start.js';

export function startModule(exported: object): void {
  start(Object.values<unknown>({ ...exported }).filter(isPlugin));
}
