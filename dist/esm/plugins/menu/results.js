import { createElement, query } from "../../core/dom.js";
function reportResults(menu, count, label) {
  const status = query(menu, ".sr-only[role=status]") ?? menu.appendChild(createElement("span", { class: "sr-only", role: "status" }));
  const message = label && (!count && query(menu, ".MenuEmpty")?.textContent || label.replace("{count}", `${count}`));
  menu.classList.toggle("is-empty", !count);
  if (status.textContent !== message) status.textContent = message;
}
export {
  reportResults
};
//# sourceMappingURL=results.js.map
