import { attempt } from '../core/warn.js';
import {
  formAround,
  onHostEvent,
  outcomeOf,
  refuseUnlessAllowed,
  type Request,
  startRequest,
  submissionOf,
  submits,
} from './requests.js';
import type { Leaving } from './words.js';

interface RenderOptions {
  target?: unknown;
  failTarget?: unknown;
  origin?: HTMLElement;
  layer?: unknown;
  mode?: string;
  background?: boolean;
}

interface UpRequest extends PromiseLike<unknown> {
  origin?: HTMLElement;
  method: string;
  headers: Record<string, string | undefined>;
  response?: { status: number };
}

type Heard = Event & {
  renderOptions: RenderOptions;
  request: UpRequest;
  response: { status: number };
  revalidating?: boolean;
  layer: { element: HTMLElement };
};

interface Page {
  up?: { fragment: { get(target: string, options: object): HTMLElement | undefined } };
}

const spares = '[up-keep]';

const requests = new WeakMap<UpRequest, Request>();

function regionsOf({ origin, layer, mode }: RenderOptions, target: unknown): Node[] {
  if (target instanceof Element) return [target];
  if (mode !== undefined || /^(new|shatter)/.test(String(layer))) return [];
  const selectors = String(target ?? ':main').split(',');
  return selectors
    .filter((selector) => !/:(before|after|none)\b/.test(selector))
    .flatMap((selector) => {
      const plain = selector.replace(/:(maybe|content)\b/, '').trim();
      const found = attempt(() => (window as Page).up?.fragment.get(plain, { origin, layer }));
      // Navigation falls back on the main target.
      return found ?? (selector.includes(':maybe') ? [] : document);
    });
}

function leavingOf(options: RenderOptions, takes?: HTMLFormElement | null): Leaving {
  return { regions: regionsOf(options, options.target), takes, spares, isUnprompted: options.background };
}

function followRequest({ request }: Heard): void {
  const form = formAround(request.origin);
  const isCheck = request.headers['X-Up-Validate'] !== undefined;
  if (!form || !(isCheck || submits.has(form))) return;
  const own = startRequest(
    isCheck ? { form, submitter: null, isSave: false, isSafe: true } : submissionOf(form, request.method),
  );
  requests.set(request, own);
  const end = (): void => {
    own.answer(outcomeOf(request.response?.status ?? 0));
    own.finish();
  };
  request.then(end, end);
}

/** The last chance, for what scripts render and for error pages. */
function beforeRendering(event: Heard): void {
  const { renderOptions: options, request, response, revalidating } = event;
  const target = response.status < 400 ? options.target : options.failTarget;
  const own = requests.get(request);
  own?.answer(outcomeOf(response.status));
  const takes = own?.formInAnswer();
  const isUnprompted = revalidating === true || options.background;
  refuseUnlessAllowed(event, { regions: regionsOf(options, target), takes, spares, isUnprompted });
}

export function followUnpoly(): void {
  onHostEvent<Heard>('up:link:follow', (event) => refuseUnlessAllowed(event, leavingOf(event.renderOptions)));
  onHostEvent<Heard>('up:form:submit', (event, source) => {
    refuseUnlessAllowed(event, leavingOf(event.renderOptions, formAround(source)));
  });
  onHostEvent<Heard>('up:layer:dismiss', (event) => refuseUnlessAllowed(event, { regions: [event.layer.element] }));
  onHostEvent('up:request:load', followRequest);
  onHostEvent('up:fragment:loaded', beforeRendering);
}
