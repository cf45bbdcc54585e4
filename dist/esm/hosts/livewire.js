import { queryEvery } from "../core/dom.js";
import { hasDirective } from "./directives.js";
import { departure, onHostEvent, refuseUnlessAllowed, startRequest, submissionOf, submits } from "./requests.js";
import { tell } from "./words.js";
function hasErrors({ snapshot }) {
  const { memo } = JSON.parse(snapshot);
  return Object.keys(memo.errors ?? {}).length > 0;
}
function followCommit({ component, commit, respond, succeed, fail }) {
  const form = [component.el, ...queryEvery(component.el, "form")].find(
    (one) => submits.has(one) && hasDirective(one, "submit")
  );
  if (!form || commit.calls.length === 0) return;
  const request = startRequest(submissionOf(form, "post"));
  respond(() => departure.form = form);
  succeed((result) => {
    const leadsOn = result.effects.redirect !== void 0;
    delete departure.form;
    request.answer(hasErrors(result) ? "refused" : "accepted", leadsOn);
    if (!leadsOn) request.finish();
  });
  fail(() => {
    delete departure.form;
    request.finish();
  });
}
function followLivewire() {
  const hook = () => window.Livewire?.hook("commit", followCommit);
  if (window.Livewire) hook();
  else onHostEvent("livewire:init", hook);
  onHostEvent(
    "livewire:navigate",
    (event) => refuseUnlessAllowed(event, { regions: [document], takes: departure.form })
  );
  onHostEvent("livewire:navigating", () => tell("caching", void 0));
}
export {
  followLivewire
};
//# sourceMappingURL=livewire.js.map
