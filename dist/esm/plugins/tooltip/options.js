import { positionSchema } from "../../behaviors/overlays/position.js";
import { listOf, number } from "../../core/options.js";
const schema = {
  ...positionSchema,
  /** Empty stands for the default, which depends on the kind of tooltip. */
  trigger: listOf(["click", "hover", "manual"], []),
  delay: number(0)
};
export {
  schema
};
//# sourceMappingURL=options.js.map
