import { createStatus, STATUS } from "../../behaviors/status.js";
import { query } from "../../core/dom.js";
const reportResults = (menu, count, label) => {
  const status = query(menu, STATUS) ?? menu.appendChild(createStatus());
  const message = label && (!count && query(menu, ".MenuEmpty")?.textContent || label.replace("{count}", `${count}`));
  menu.classList.toggle("is-empty", !count);
  if (status.textContent !== message) status.textContent = message;
};
export {
  reportResults
};
//# sourceMappingURL=results.js.map
