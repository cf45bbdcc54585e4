import { flag, type Options, text } from '../../core/options.js';
import { sharedSchema } from '../menu/options.js';

export const schema = {
  ...sharedSchema,
  search: flag(false),
  drilldown: flag(false),
  placeholder: text(),
  searchLabel: text('Search'),
  emptyLabel: text('Nothing found'),
  submenuLabel: text('Submenu'),
};

export type SelectOptions = Options<typeof schema>;
