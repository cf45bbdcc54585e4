import { positionSchema } from '../../behaviors/overlays/position.js';
import { listOf, number, type Options } from '../../core/options.js';

export const schema = {
  ...positionSchema,
  /** Empty stands for the default, which depends on the kind of tooltip. */
  trigger: listOf(['click', 'hover', 'manual'], []),
  delay: number(0),
};

export type TooltipOptions = Options<typeof schema>;
