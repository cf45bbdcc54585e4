import { Confirm } from "./confirm.js";
import { confirm } from "./dialog.js";
export {
  Confirm,
  confirm
};
//# sourceMappingURL=index.js.map
