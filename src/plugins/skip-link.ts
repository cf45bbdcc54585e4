import { focusAnyway } from '../behaviors/focus.js';
import type { Plugin } from '../core/plugin.js';
import { targetOf } from '../core/target.js';

/** Browsers only scroll to a target that cannot take the focus, which leaves some screen readers behind. */
export const SkipLink: Plugin = {
  name: 'skipLink',
  listen: (delegate) =>
    delegate('click', '.SkipLink', (link) => {
      const target = targetOf('skipLink', link);
      if (target) focusAnyway(target);
    }),
};
