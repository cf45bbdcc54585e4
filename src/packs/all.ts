import { isPlugin, type Plugin } from '../core/plugin.js';
import * as library from './index.js';

/** Every plugin, for `start(plugins, shadowRoot)`. */
export const plugins: Plugin[] = Object.values<unknown>(library).filter(isPlugin);
