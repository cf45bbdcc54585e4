// The examples' links and forms lead to a server that is not there. They say where they would go instead.
import { notify, onFrameLoad } from './page.js';

const SITE_PATHS = /^\/(docs|examples|preview|theme-builder)\//;

function stopLink(event: MouseEvent, scope: string): void {
  const link = (event.target as Element).closest(`${scope} a[href]`);
  const href = link?.getAttribute('href');
  if (!link || !href || event.defaultPrevented) return;
  if (SITE_PATHS.test(href) || link.ownerDocument.getElementById(href.slice(1))) return;
  event.preventDefault();
  if (!href.startsWith('#')) notify(`This example links to ${href}`);
}

function stopForm(event: SubmitEvent, scope: string): void {
  const form = event.target as HTMLFormElement;
  const method = event.submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (event.defaultPrevented || method === 'dialog' || !form.closest(scope)) return;
  event.preventDefault();
  const fields: string[] = [];
  new FormData(form, event.submitter).forEach((value, name) => {
    const isSecret = form.querySelector(`[type=password][name="${CSS.escape(name)}"]`);
    fields.push(`${name}=${isSecret ? '…' : typeof value === 'string' ? value : value.name}`);
  });
  form.closest('dialog')?.close();
  notify(`This example would send ${fields.join(', ') || 'an empty form'}`);
}

/** On the window, so that Oriel and the examples' own scripts hear each event first. */
function guard(view: Window, scope: string): void {
  view.addEventListener('click', (event) => stopLink(event, scope));
  view.addEventListener('submit', (event) => stopForm(event, scope));
}

export function enableDemos(): void {
  guard(window, ':is(.Example__preview,.Showcase)');
  onFrameLoad(({ contentWindow }) => contentWindow && guard(contentWindow, 'body'));
}
