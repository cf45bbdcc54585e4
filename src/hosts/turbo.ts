import { attributeOf, closest, matches, parentOf, query } from '../core/dom.js';
import { byId } from '../core/target.js';
import {
  isErrorPage,
  onHostEvent,
  outcomeOf,
  refuseUnlessAllowed,
  type Request,
  startRequest,
  submissionOf,
} from './requests.js';
import { type Leaving, tell } from './words.js';

interface FetchResponse {
  statusCode: number;
  redirected: boolean;
  contentType: string | null;
  responseText: Promise<string>;
}

interface Submission {
  formSubmission: { formElement: HTMLFormElement; method: string };
  success?: boolean;
  fetchResponse?: FetchResponse;
}

type BeforeFetch = CustomEvent<{ fetchOptions: { method: string; headers: Record<string, string | undefined> } }>;

const FRAME = 'turbo-frame';
const spares = '[data-turbo-permanent]';

/** What each form's answer will replace. */
const destinations = new WeakMap<Element, Node>();

/** How the page refreshes, from a stream's order until that is done or the person follows a link. */
let refresh: string | undefined;

function isStream({ contentType }: FetchResponse): boolean {
  return contentType?.includes('turbo-stream') === true;
}

function frameOf(link: HTMLElement): HTMLElement | null {
  const around = closest(link, FRAME);
  const name = attributeOf(link, 'data-turbo-frame') ?? (around && attributeOf(around, 'target')) ?? '';
  if (name === '_top') return null;
  if (name === '_parent') return around && closest(parentOf(around), FRAME);
  const named = byId(link, name);
  return matches(named, FRAME) ? named : around;
}

function leavingOf(region: Node): Leaving {
  return { regions: [region], isUnprompted: refresh !== undefined, spares };
}

function followLinks(): void {
  // A link that fills a frame starts no visit.
  onHostEvent<CustomEvent<{ originalEvent: Event }>>('turbo:click', (event, link) => {
    refresh = undefined;
    const frame = matches(link, '[data-turbo-stream]') ? null : frameOf(link);
    if (!frame || tell('leaving', leavingOf(frame))) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    event.detail.originalEvent.preventDefault();
  });
  onHostEvent<CustomEvent<{ url: string }>>('turbo:before-visit', (event) => {
    if (event.detail.url !== location.href) refresh = undefined;
    // A morph can pass over single forms.
    if (refresh !== 'morph') refuseUnlessAllowed(event, leavingOf(document));
    if (event.defaultPrevented) refresh = undefined;
  });
}

function followRefreshes(): void {
  onHostEvent('turbo:before-stream-render', (_event, stream) => {
    if (attributeOf(stream, 'action') !== 'refresh') return;
    const usual = query<HTMLMetaElement>(document.head, 'meta[name=turbo-refresh-method]')?.content;
    refresh = attributeOf(stream, 'method') ?? usual ?? 'replace';
  });
  onHostEvent('turbo:before-morph-element', (event, element) => {
    if (refresh !== undefined && matches(element, 'form')) refuseUnlessAllowed(event, leavingOf(element));
  });
  onHostEvent('turbo:load', () => (refresh = undefined));
}

/** A prevented request waits to be resumed, and so is never sent. */
function beforeFetch(event: BeforeFetch, source: HTMLElement): void {
  if (matches(source, FRAME)) return refuseUnlessAllowed(event, leavingOf(source));
  if (!(source instanceof HTMLFormElement)) return;
  refresh = undefined;
  const { method, headers } = event.detail.fetchOptions;
  const region = byId(source, headers['Turbo-Frame'] ?? '') ?? document;
  destinations.set(source, region);
  const asksForStream = /^get$/i.test(method) && headers.Accept?.includes('turbo-stream') === true;
  if (!asksForStream) refuseUnlessAllowed(event, { regions: [region], takes: source });
}

function followForms(): void {
  const awaitingPage = new Set<Request>();

  async function end(request: Request, { success, fetchResponse: response }: Submission): Promise<void> {
    // Without `success`, Turbo was stopped or did not like the answer.
    if (!response || success === undefined) return request.finish();
    const outcome = outcomeOf(response.statusCode);
    request.answer(outcome, response.redirected);
    const text = await response.responseText.catch(() => '');
    if (outcome === 'accepted' && text !== '' && !isStream(response)) awaitingPage.add(request);
    // Streams show at the next frame.
    else requestAnimationFrame(() => setTimeout(request.finish));
  }

  onHostEvent('turbo:before-fetch-request', beforeFetch);
  onHostEvent<CustomEvent<{ fetchResponse: FetchResponse }>>('turbo:before-fetch-response', (event, source) => {
    const region = destinations.get(source);
    const response = event.detail.fetchResponse;
    if (region && isErrorPage(response.statusCode) && !isStream(response)) {
      refuseUnlessAllowed(event, { regions: [region] });
    }
  });

  const requests = new WeakMap<object, Request>();
  onHostEvent<CustomEvent<Submission>>('turbo:submit-start', ({ detail: { formSubmission } }) => {
    requests.set(formSubmission, startRequest(submissionOf(formSubmission.formElement, formSubmission.method)));
  });
  // It is fired on `html` when the form has gone.
  onHostEvent<CustomEvent<Submission>>('turbo:submit-end', ({ detail }) => {
    const request = requests.get(detail.formSubmission);
    if (request) void end(request, detail);
  });
  for (const name of ['turbo:render', 'turbo:frame-render', 'turbo:frame-missing']) {
    onHostEvent(name, (_event, shown) => {
      for (const request of awaitingPage) {
        if (name !== 'turbo:render' && destinations.get(request.form) !== shown) continue;
        awaitingPage.delete(request);
        request.finish();
      }
    });
  }
}

export function followTurbo(): void {
  followLinks();
  followRefreshes();
  followForms();
  onHostEvent('turbo:before-cache', () => tell('caching', undefined));
}
