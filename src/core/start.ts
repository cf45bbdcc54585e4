import type { Root } from './dom.js';
import { on } from './events.js';
import { isFirstTime } from './marks.js';
import { observe } from './observe.js';
import type { Delegate, Plugin } from './plugin.js';

/** Makes the plugins' markup work inside `root`, now and whenever it arrives. One that already runs is skipped. */
export const start = (plugins: Plugin[], root: Root | undefined = globalThis.document): void => {
  if (!root) return;
  const fresh = plugins.filter((plugin) => isFirstTime(root, plugin.name));

  // Capturing reaches events that do not bubble, and those that the page stops on their way up.
  const delegate: Delegate = (name, selector, handler) =>
    on(
      root,
      name,
      undefined,
      (event) => {
        const match = event.target.closest?.<HTMLElement>(selector);
        if (match) handler(match, event);
      },
      true,
    );
  for (const plugin of fresh) plugin.listen?.(delegate, root);

  // While the parser runs, components are incomplete and their targets may not exist yet.
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => observe(fresh, root));
  else observe(fresh, root);
};
