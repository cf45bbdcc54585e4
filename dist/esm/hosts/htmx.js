import { attributeOf, closest, matches, native, SUBMITTERS } from "../core/dom.js";
import { withHtmx } from "./markup.js";
import { submissionOf, submits } from "./requests.js";
function htmxValueOf(element, name) {
  return element && (attributeOf(element, `hx-${name}`) ?? attributeOf(element, `data-hx-${name}`));
}
function formOf(source) {
  return closest(source, "form") ?? source.form ?? null;
}
function isSaveButton(button, form, address) {
  const own = [attributeOf(form, "action"), ...["post", "put", "patch"].map((verb) => htmxValueOf(form, verb))];
  if (matches(button, SUBMITTERS) && own.includes(address)) return true;
  const buttons = Array.from(native(form).elements).filter((one) => !matches(one, withHtmx("get", "delete")));
  const submitters = buttons.filter((one) => matches(one, SUBMITTERS));
  const posters = buttons.filter(
    (one) => matches(one, `:is(button,[type=button i]):is(${withHtmx("post", "put", "patch")})`)
  );
  const candidates = submitters.length > 0 ? submitters : posters;
  return candidates.length === 1 && candidates[0] === button;
}
function sendingOf({ source, cause, method, address, isPoll }) {
  const form = formOf(source);
  if (!form) return void 0;
  const followsSubmit = cause?.type === "submit" || submits.has(form) && cause instanceof CustomEvent && !isPoll;
  if (source === form && followsSubmit) return submissionOf(form, method);
  const isSafe = /^get$/i.test(method);
  const submitter = !isSafe && matches(source, "button,[type=submit i],[type=button i]") ? source : null;
  return { form, submitter, isSafe, isSave: submitter !== null && isSaveButton(submitter, form, address) };
}
function leavingOf({ source, fields, target, swap, isPoll }) {
  const onlyAdds = /^(none|before|after|prepend|append)/i.test(swap.trim());
  const form = formOf(source);
  return {
    regions: onlyAdds || !(target instanceof Node) ? [] : [target],
    takes: form,
    omits: (name) => !fields.has(name),
    isUnprompted: isPoll,
    spares: withHtmx("preserve")
  };
}
function leadsOn(headerOf) {
  return headerOf("HX-Redirect") !== null || headerOf("HX-Location") !== null || headerOf("HX-Refresh") === "true";
}
export {
  htmxValueOf,
  leadsOn,
  leavingOf,
  sendingOf
};
//# sourceMappingURL=htmx.js.map
