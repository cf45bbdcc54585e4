import { readdirSync, readFileSync } from 'node:fs';
import { documentOf, LAZY } from '../../support/server.js';

export const SCRIPT = { 'content-type': 'text/javascript' };

export const PACKS = ['confirm', 'date', 'form', 'page', 'select'];

export const pathOf = (pack) =>
  `/dist/chunks/${readdirSync('dist/chunks').find((name) => name.startsWith(`${pack}-`) && name.endsWith('.js'))}`;

/** Serves a pack only once the result has been called. */
export function delay(server, pack) {
  const path = pathOf(pack);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  server.add(path, () => released.then(() => readFileSync(`.${path}`)), SCRIPT);
  return release;
}

/** Serves a file as a proxy's error page until the result has been called. */
export function breakFile(server, path) {
  server.add(path, 'Bad gateway');
  return () => server.add(path, readFileSync(`.${path}`), SCRIPT);
}

/** Resolves once the base runs, whatever packs are still on their way. */
export const open = (page, server, html, head = '') =>
  page.goto(server.add('/page', documentOf(html, { ...LAZY, head: LAZY.head + head })), {
    waitUntil: 'domcontentloaded',
  });

export const posts = (server) => server.requests.filter(({ method }) => method === 'POST').map(({ body }) => body);

/** Firefox reports a failed load itself as well. */
export const takeOwn = (warnings) => warnings.splice(0).filter((warning) => !warning.includes('MIME type'));
