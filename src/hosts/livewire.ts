import { queryEvery } from '../core/dom.js';
import { hasDirective } from './directives.js';
import { departure, onHostEvent, refuseUnlessAllowed, startRequest, submissionOf, submits } from './requests.js';
import { tell } from './words.js';

interface Result {
  /** JSON, with the messages of a failed validation under `memo.errors`. */
  snapshot: string;
  effects: { redirect?: string };
}

/** What the `commit` hook is given, for each update of a component. */
interface Commit {
  component: { el: HTMLElement };
  commit: { calls: unknown[] };
  respond(callback: () => void): void;
  succeed(callback: (result: Result) => void): void;
  fail(callback: () => void): void;
}

interface Page {
  Livewire?: { hook(name: 'commit', callback: (commit: Commit) => void): void };
}

function hasErrors({ snapshot }: Result): boolean {
  const { memo } = JSON.parse(snapshot) as { memo: { errors?: object } };
  return Object.keys(memo.errors ?? {}).length > 0;
}

function followCommit({ component, commit, respond, succeed, fail }: Commit): void {
  const form = [component.el, ...queryEvery(component.el, 'form')].find(
    (one): one is HTMLFormElement => submits.has(one as HTMLFormElement) && hasDirective(one, 'submit'),
  );
  if (!form || commit.calls.length === 0) return;
  const request = startRequest(submissionOf(form, 'post'));
  // A redirect starts between `respond` and `succeed`.
  respond(() => (departure.form = form));
  succeed((result) => {
    const leadsOn = result.effects.redirect !== undefined;
    delete departure.form;
    request.answer(hasErrors(result) ? 'refused' : 'accepted', leadsOn);
    if (!leadsOn) request.finish();
  });
  // It does not tell an error from a lost connection.
  fail(() => {
    delete departure.form;
    request.finish();
  });
}

export function followLivewire(): void {
  const hook = (): void => (window as Page).Livewire?.hook('commit', followCommit);
  if ((window as Page).Livewire) hook();
  else onHostEvent('livewire:init', hook);
  onHostEvent('livewire:navigate', (event) =>
    refuseUnlessAllowed(event, { regions: [document], takes: departure.form }),
  );
  onHostEvent('livewire:navigating', () => tell('caching', undefined));
}
