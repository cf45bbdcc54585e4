import { flag } from "../../core/options.js";
const schema = {
  closeOnBackdropClick: flag(true),
  backdropCloseDisabled: flag(false),
  closeOnEscape: flag(true)
};
export {
  schema
};
//# sourceMappingURL=options.js.map
