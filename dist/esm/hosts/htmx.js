import { attributeOf, matches } from "../core/dom.js";
import { controlsOf, SUBMITTERS } from "../core/forms.js";
import { withHtmx } from "./markup.js";
import { formAround, submissionOf, submits } from "./requests.js";
function htmxValueOf(element, name) {
  return element && (attributeOf(element, `hx-${name}`) ?? attributeOf(element, `data-hx-${name}`));
}
function isSaveButton(button, form, address) {
  const own = [attributeOf(form, "action"), ...["post", "put", "patch"].map((verb) => htmxValueOf(form, verb))];
  if (matches(button, SUBMITTERS) && own.includes(address)) return true;
  const buttons = controlsOf(form).filter((one) => !matches(one, withHtmx("get", "delete")));
  const submitters = buttons.filter((one) => matches(one, SUBMITTERS));
  const posters = buttons.filter(
    (one) => matches(one, `:is(button,[type=button i]):is(${withHtmx("post", "put", "patch")})`)
  );
  const candidates = submitters.length > 0 ? submitters : posters;
  return candidates.length === 1 && candidates[0] === button;
}
function sendingOf({ source, cause, method, address, isPoll }) {
  const form = formAround(source);
  if (!form) return void 0;
  const followsSubmit = cause?.type === "submit" || submits.has(form) && cause instanceof CustomEvent && !isPoll;
  if (source === form && followsSubmit) return submissionOf(form, method);
  const isSafe = /^get$/i.test(method);
  const submitter = !isSafe && matches(source, "button,[type=submit i],[type=button i]") ? source : null;
  return { form, submitter, isSafe, isSave: submitter !== null && isSaveButton(submitter, form, address) };
}
function leavingOf({ source, fields, target, swap, isPoll }) {
  const onlyAdds = /^(none|before|after|prepend|append)/i.test(swap.trim());
  const form = formAround(source);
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
