import { flag, oneOf, type Options } from '../../core/options.js';

/** Read from the list, not from each tab. */
export const schema = {
  activation: oneOf(['automatic', 'manual'], 'automatic'),
  hash: flag(false),
};

export type TabsOptions = Options<typeof schema>;
