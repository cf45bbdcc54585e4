// Its answers are scripts, which say nowhere what they will replace. One that leaves the page is heard as an unload.
import { settingOf } from '../core/forms.js';
import { onHostEvent, outcomeOf, startRequest, submissionOf, submits } from './requests.js';

/** How `redirect_to` answers under Turbolinks, and how people write it by hand. */
const REDIRECT = /^\s*(Turbolinks\.|Turbo\.visit|(window\.)?location\b)/;

export function followRailsUjs(): void {
  onHostEvent<CustomEvent<[XMLHttpRequest]>>('ajax:send', ({ detail: [xhr] }, form) => {
    if (!(form instanceof HTMLFormElement)) return;
    const method = settingOf('method', form, submits.get(form)?.submitter ?? null);
    const request = startRequest(submissionOf(form, method));
    const leadsOn = (): boolean => REDIRECT.test(xhr.responseText);
    // Its own handler runs the script, so the answer must be told from inside that.
    const runScript = xhr.onreadystatechange;
    xhr.onreadystatechange = (event) => {
      if (xhr.readyState === xhr.DONE) request.answer(outcomeOf(xhr.status), leadsOn());
      runScript?.call(xhr, event);
    };
    xhr.addEventListener('loadend', () => {
      if (!leadsOn()) request.finish();
    });
  });
}
