import { byReference } from '../core/target.js';
import { type HtmxRequest, leadsOn, leavingOf, sendingOf } from './htmx.js';
import { onHostEvent, outcomeOf, refuseUnlessAllowed, type Request, startRequest } from './requests.js';

interface Context {
  sourceElement: HTMLElement;
  sourceEvent?: Event;
  target: unknown;
  swap: string;
  request: { method: string; action: string; body: FormData | URLSearchParams | null };
  response?: { status: number; headers: Headers };
}

type Heard = CustomEvent<{ ctx: Context }>;

const requests = new WeakMap<Context, Request>();

function read({ sourceElement, sourceEvent, target, swap, request }: Context): HtmxRequest {
  return {
    source: sourceElement,
    cause: sourceEvent,
    method: request.method,
    address: request.action,
    fields: request.body ?? new URL(request.action, document.baseURI).searchParams,
    target,
    swap,
    isPoll: sourceEvent?.type === 'every',
  };
}

function isLedOn({ response }: Context): boolean {
  return response !== undefined && leadsOn((name) => response.headers.get(name));
}

export function followHtmx4(): void {
  /** The request that `HX-Location` answered, which ends with the one that fetches that page. */
  let relocated: Request | undefined;

  onHostEvent<Heard>('htmx:before:request', (event) => {
    const { ctx } = event.detail;
    refuseUnlessAllowed(event, leavingOf(read(ctx)));
    const sending = event.defaultPrevented ? undefined : sendingOf(read(ctx));
    if (sending) requests.set(ctx, startRequest(sending));
  });
  // Despite its name, it comes before the swap.
  onHostEvent<Heard>('htmx:after:request', (event) => {
    const { ctx } = event.detail;
    const status = ctx.response?.status ?? 0;
    const request = requests.get(ctx);
    request?.answer(outcomeOf(status), isLedOn(ctx));
    if (isLedOn(ctx) || [204, 304].includes(status)) return;
    // The person may have typed meanwhile, and error pages are swapped in too.
    const swap = ctx.response?.headers.get('HX-Reswap') ?? ctx.swap;
    const retarget = ctx.response?.headers.get('HX-Retarget') ?? null;
    const target = retarget === null ? ctx.target : byReference(ctx.sourceElement, retarget);
    refuseUnlessAllowed(event, { ...leavingOf({ ...read(ctx), swap, target }), takes: request?.formInAnswer() });
  });
  onHostEvent<Heard>('htmx:finally:request', ({ detail: { ctx } }) => {
    const request = requests.get(ctx);
    if (!isLedOn(ctx)) (request ?? relocated)?.finish();
    else if (ctx.response?.headers.has('HX-Location') === true) relocated = request;
  });
}
