import { DatePicker } from "./date-picker.js";
export {
  DatePicker
};
//# sourceMappingURL=index.js.map
