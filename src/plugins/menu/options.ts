import { positionSchema } from '../../behaviors/overlays/position.js';
import { flag, oneOf, type Options, words } from '../../core/options.js';

/** These can also stand on one `.MenuLevel`. */
export const levelSchema = { backLabel: words('Back'), hideBack: flag(false) };

export const schema = {
  ...positionSchema,
  ...levelSchema,
  resultsLabel: words('Results: {count}'),
  search: oneOf(['local', 'remote'], 'local'),
  closeOnEmpty: flag(false),
  resetOnSelect: flag(false),
  manageFocus: flag(true),
};

export type MenuOptions = Options<typeof schema>;
