import { dropdownSchema } from '../../behaviors/lists/dropdown.js';
import { flag, number, type Options, text, words } from '../../core/options.js';

export const schema = {
  ...dropdownSchema,
  search: flag(false),
  drilldown: flag(false),
  placeholder: text(),
  /** The most choices that a `multiple` select takes; 0 for any number. */
  max: number(0),
  maxLabel: words('Choose up to {max}'),
  leftOutLabel: words('Left out: {labels}'),
  tooManyLabel: words('Paste no more than {max} at a time'),
  searchLabel: words('Search'),
  backLabel: words('Back'),
  submenuLabel: words('Submenu'),
  // These two have modules of their own, and are here because they bring the search field.
  create: flag(false),
  source: text(),
};

export type ReadOptions = () => Options<typeof schema>;

/** The options of Select. Each add-on merges its own in. */
export interface SelectOptions extends Options<typeof schema> {}
