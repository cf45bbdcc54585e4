import { Toast, toast } from "./toast.js";
export {
  Toast,
  toast
};
//# sourceMappingURL=index.js.map
