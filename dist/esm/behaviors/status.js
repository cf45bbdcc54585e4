import { createElement } from "../core/dom.js";
const STATUS = ".sr-only[role=status]";
const createStatus = () => createElement("span", { class: "sr-only", role: "status" });
export {
  STATUS,
  createStatus
};
//# sourceMappingURL=status.js.map
