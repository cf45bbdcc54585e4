import { closest, matches, queryAll } from "../../core/dom.js";
import { unlessPrevented } from "../../core/events.js";
import { controlsOf } from "../../core/forms.js";
import { afterPageShows } from "../../hosts/browser.js";
import { hear } from "../../hosts/index.js";
import { isSaved } from "../../hosts/requests.js";
import { BARE_INPUTS, BOXES, hostOf, HOSTS, inputOf, OWN_BOXES } from "./box.js";
import { drops } from "./instance.js";
import { offerOf } from "./offer.js";
import { schema } from "./options.js";
const FILE_INPUTS = "input[type=file]";
function follow(host) {
  drops.getOrCreateInstance(host)?.follow();
}
function connectBare(input) {
  if (matches(input, BARE_INPUTS)) follow(input);
  else drops.getInstance(input)?.dispose();
}
function dropOf(input) {
  const host = hostOf(input);
  return matches(host, HOSTS) && inputOf(host) === input ? drops.getOrCreateInstance(host) : null;
}
function fileInputsOf(form) {
  return controlsOf(form).filter((field) => matches(field, FILE_INPUTS));
}
function takeChosen(input, { isTrusted }) {
  dropOf(input)?.takeChosen(input, isTrusted);
}
function noteAnswer(answer) {
  if (isSaved(answer)) fileInputsOf(answer.sending.form).forEach((input) => dropOf(input)?.noteSaved());
}
function hasFiles({ dataTransfer }) {
  return dataTransfer?.types.includes("Files") === true;
}
function receive(box, event) {
  const input = inputOf(hostOf(box));
  const canTake = hasFiles(event) && matches(input, ":enabled");
  box.classList.toggle("is-dragging", canTake && event.type === "dragover");
  if (!input || !canTake) return;
  event.preventDefault();
  if (event.type === "drop" && event.dataTransfer) void dropOf(input)?.takeDropped(input, offerOf(event.dataTransfer));
}
function refuseBeside(root, event) {
  if (!hasFiles(event) || closest(event.target, `${FILE_INPUTS}:enabled,[contenteditable]`)) return;
  if (!queryAll(root, BOXES).some((box) => box.getClientRects().length > 0)) return;
  unlessPrevented(event, () => {
    event.preventDefault();
    if (event.dataTransfer) event.dataTransfer.dropEffect = "none";
  });
}
const FileDrop = {
  name: "fileDrop",
  options: schema,
  markup: `${BOXES},[data-x-toggle=fileDrop]`,
  attributeFilter: ["data-x-toggle", "multiple"],
  connect: { [OWN_BOXES]: follow, [FILE_INPUTS]: connectBare },
  listen(delegate, root) {
    delegate("click", FILE_INPUTS, (input) => dropOf(input)?.follow());
    delegate("input", FILE_INPUTS, takeChosen);
    delegate("change", FILE_INPUTS, takeChosen);
    for (const name of ["dragover", "drop"]) {
      delegate(name, BOXES, receive);
      delegate(name, "*", (_target, event) => refuseBeside(root, event));
    }
    delegate("dragleave", BOXES, (box) => box.classList.remove("is-dragging"));
    delegate(
      "reset",
      "form",
      (form, event) => unlessPrevented(event, () => fileInputsOf(form).forEach((input) => dropOf(input)?.clear(input)))
    );
    afterPageShows(() => queryAll(root, HOSTS).forEach(follow));
    hear(root, "answered", noteAnswer);
  }
};
export {
  FileDrop
};
//# sourceMappingURL=index.js.map
