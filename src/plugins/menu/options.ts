import { positionSchema } from '../../behaviors/position.js';
import { flag, oneOf, type Options, text } from '../../core/options.js';

/** What Menu and Select have in common. */
export const sharedSchema = {
  ...positionSchema,
  backLabel: text('Back'),
  resultsLabel: text('Results: {count}'),
};

export const schema = {
  ...sharedSchema,
  search: oneOf(['local', 'remote'], 'local'),
  closeOnEmpty: flag(false),
  hideBack: flag(false),
  resetOnSelect: flag(false),
  manageFocus: flag(true),
};

export type MenuOptions = Options<typeof schema>;
