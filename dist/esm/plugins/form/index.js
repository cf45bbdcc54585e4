import { ConfirmLeave } from "./confirm-leave.js";
import { Form } from "./form.js";
import { SubmitOnce } from "./submit-once.js";
export {
  ConfirmLeave,
  Form,
  SubmitOnce
};
//# sourceMappingURL=index.js.map
