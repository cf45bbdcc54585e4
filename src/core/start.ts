import { createDelegate } from './delegate.js';
import type { Root } from './dom.js';
import { keepFocus } from './morph.js';
import { observe } from './observe.js';
import type { Plugin } from './plugin.js';
import { isFirstTime } from './shared.js';

/** Makes the plugins' markup work inside `root`, now and whenever it arrives. One that already runs is skipped. */
export function start(
  plugins: Plugin[],
  root: Root | undefined = (globalThis as { document?: Document }).document,
): void {
  if (!root) return;
  if (isFirstTime(root, 'core')) keepFocus(root);
  const fresh = plugins.filter((plugin) => isFirstTime(root, plugin.name));
  for (const plugin of fresh) plugin.listen?.(createDelegate(root), root);

  // While the parser runs, components are incomplete and their targets may not exist yet.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => observe(root, fresh));
  else observe(root, fresh);
}
