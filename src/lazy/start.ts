// Every module imports this one, and so what it imports makes one chunk. Left alone, the core would be cut into a dozen.
import '../behaviors/focus/focus.js';
import '../behaviors/focus/keys.js';
import '../behaviors/overlays/layers.js';
import '../behaviors/overlays/show-and-hide.js';
import '../behaviors/actions/triggers.js';
import { isPlugin } from '../core/plugin.js';
import { start } from '../core/start.js';

export function startModule(exported: object): void {
  start(Object.values<unknown>({ ...exported }).filter(isPlugin));
}
