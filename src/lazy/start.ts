import { isPlugin } from '../core/plugin.js';
import { start } from '../core/start.js';

export function startModules(modules: object[]): void {
  start(modules.flatMap((module) => Object.values(module) as unknown[]).filter(isPlugin));
}
