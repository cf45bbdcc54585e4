import { settingOf } from "../core/forms.js";
import { onHostEvent, outcomeOf, startRequest, submissionOf, submits } from "./requests.js";
const REDIRECT = /^\s*(Turbolinks\.|Turbo\.visit|(window\.)?location\b)/;
function followRailsUjs() {
  onHostEvent("ajax:send", ({ detail: [xhr] }, form) => {
    if (!(form instanceof HTMLFormElement)) return;
    const method = settingOf("method", form, submits.get(form)?.submitter ?? null);
    const request = startRequest(submissionOf(form, method));
    const leadsOn = () => REDIRECT.test(xhr.responseText);
    const runScript = xhr.onreadystatechange;
    xhr.onreadystatechange = (event) => {
      if (xhr.readyState === xhr.DONE) request.answer(outcomeOf(xhr.status), leadsOn());
      runScript?.call(xhr, event);
    };
    xhr.addEventListener("loadend", () => {
      if (!leadsOn()) request.finish();
    });
  });
}
export {
  followRailsUjs
};
//# sourceMappingURL=rails-ujs.js.map
