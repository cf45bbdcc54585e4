import { ConfirmLeave } from "./confirm-leave.js";
import { Enhance } from "./enhance.js";
import { Form } from "./form.js";
import { SubmitOnce } from "./submit-once.js";
export {
  ConfirmLeave,
  Enhance,
  Form,
  SubmitOnce
};
//# sourceMappingURL=index.js.map
