import type { Plugin } from '../core/plugin.js';
import * as exported from './index.js';

const isPlugin = (value: object): value is Plugin => 'listen' in value || 'connect' in value;

/** Every plugin, for `start(plugins, shadowRoot)`. */
export const plugins: Plugin[] = Object.values<object>(exported).filter(isPlugin);
