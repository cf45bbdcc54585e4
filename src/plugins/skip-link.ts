import { focusAnyway } from '../behaviors/focus/focus.js';
import type { Plugin } from '../core/plugin.js';
import { targetOf } from '../core/target.js';

const LINKS = '.SkipLink';

/** Browsers only scroll to a target that cannot take the focus, which leaves some screen readers behind. */
export const SkipLink: Plugin = {
  name: 'skipLink',
  markup: LINKS,
  clicks: LINKS,
  listen(delegate) {
    delegate('click', LINKS, (link) => {
      const target = targetOf('skipLink', link);
      if (target) focusAnyway(target);
    });
  },
};
