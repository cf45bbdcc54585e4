import { closest, matches } from '../core/dom.js';
import { type HtmxRequest, htmxValueOf, leadsOn, leavingOf, sendingOf } from './htmx.js';
import { withHtmx } from './markup.js';
import { onHostEvent, outcomeOf, refuseUnlessAllowed, type Request, startRequest } from './requests.js';
import { tell } from './words.js';

interface Detail {
  xhr: XMLHttpRequest;
  target: HTMLElement;
  etc: { swapOverride?: string };
  /** These two come with the answer. */
  swapOverride?: string;
  shouldSwap?: boolean;
  requestConfig: { elt: HTMLElement; verb: string; path: string; formData: FormData; triggeringEvent?: Event };
}

const requests = new WeakMap<XMLHttpRequest, Request>();

/** Requests that have their answer, and wait for a later swap. */
const awaitingSwap = new Set<Request>();

function read({ target, etc, swapOverride, requestConfig }: Detail): HtmxRequest {
  const { elt: source, verb, path, formData, triggeringEvent } = requestConfig;
  return {
    source,
    cause: triggeringEvent,
    method: verb,
    address: path,
    fields: formData,
    target,
    swap: swapOverride ?? etc.swapOverride ?? htmxValueOf(closest(source, withHtmx('swap')), 'swap') ?? '',
    isPoll: !triggeringEvent && /\bevery\b/.test(htmxValueOf(source, 'trigger') ?? ''),
  };
}

/** Through the XMLHttpRequest itself, as htmx's events get lost with an element that was swapped away. */
function follow(request: Request, { xhr, target }: Detail): void {
  requests.set(xhr, request);
  const headerOf = (name: string): string | null => xhr.getResponseHeader(name);
  xhr.addEventListener('readystatechange', () => {
    if (xhr.readyState === xhr.DONE) request.answer(outcomeOf(xhr.status), leadsOn(headerOf));
  });
  xhr.addEventListener('loadend', () => {
    if (headerOf('HX-Location') !== null || matches(target, '.htmx-swapping')) awaitingSwap.add(request);
    else if (!leadsOn(headerOf)) request.finish();
  });
}

export function followHtmx2(): void {
  onHostEvent<CustomEvent<Detail>>('htmx:beforeRequest', (event) =>
    refuseUnlessAllowed(event, leavingOf(read(event.detail))),
  );
  onHostEvent<CustomEvent<Detail>>('htmx:beforeSend', ({ detail }) => {
    const sending = sendingOf(read(detail));
    if (sending) follow(startRequest(sending), detail);
  });
  // The person may have typed meanwhile, and the server may have named another target.
  onHostEvent<CustomEvent<Detail>>('htmx:beforeSwap', (event) => {
    const takes = requests.get(event.detail.xhr)?.formInAnswer();
    if (event.detail.shouldSwap === true) refuseUnlessAllowed(event, { ...leavingOf(read(event.detail)), takes });
  });
  onHostEvent('htmx:afterSwap', () => {
    for (const request of awaitingSwap) request.finish();
    awaitingSwap.clear();
  });
  onHostEvent('htmx:beforeHistorySave', () => tell('caching', undefined));
}
