import { closest, createElement, native, query } from "../../core/dom.js";
import { scopeClassAt } from "./scope.js";
const STATUS = ".sr-only[role=status]";
const REGION_DELAY = 100;
function createStatus() {
  return createElement("span", { class: "sr-only", role: "status", "data-oriel-generated": true });
}
function announce(near, message) {
  const home = closest(near, `dialog[open],body,.${scopeClassAt(near)}`) ?? document.body;
  const status = query(home, `:scope>${STATUS}[data-oriel-announcer]`) ?? native(home).appendChild(createStatus());
  status.setAttribute("data-oriel-announcer", "");
  status.replaceChildren();
  setTimeout(() => status.append(`${message} `), REGION_DELAY);
}
export {
  REGION_DELAY,
  STATUS,
  announce,
  createStatus
};
//# sourceMappingURL=status.js.map
