import { createServer } from 'node:http';
import { readFileSync } from 'node:fs';
import sirv from 'sirv';

export const example = (name) => readFileSync(`examples/${name}.html`, 'utf8');

/** Page options for the lazy loader in place of the full script. */
export const LAZY = { script: null, head: '<script type="module" src="/dist/oriel.auto.js"></script>' };

export const STRICT_POLICY = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };

/** Wraps a fragment in a page that links the built files, as a user's page does. */
export function documentOf(body, options = {}) {
  const { dir = 'ltr', theme, head = '', styles = '/dist/oriel.min.css', script = '/dist/oriel.min.js' } = options;
  const rootAttributes = `dir="${dir}"${theme ? ` data-x-theme="${theme}"` : ''}`;
  if (/^<!doctype/i.test(body))
    return body.replace('<html', `<html ${rootAttributes}`).replace('</head>', `${head}</head>`);
  return `<!DOCTYPE html>
<html lang="en" ${rootAttributes}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Test</title>
${styles ? `<link rel="stylesheet" href="${styles}">` : ''}
${script ? `<script src="${script}" defer></script>` : ''}
${head}
</head>
<body><main>${body}</main></body>
</html>`;
}

const usedPorts = new Set();

/** A port that an earlier test had would bring that test's storage with it. */
async function listenOnNewPort(server) {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  if (usedPorts.has(port)) await listenOnNewPort(server.close());
  usedPorts.add(port);
}

/** Serves the repository on loopback, plus pages that tests add. It notes what is sent to those in `requests`. */
export async function startServer() {
  const routes = new Map();
  const requests = [];
  const files = sirv('.', { dev: true });
  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost');
    if (pathname === '/favicon.ico') return response.writeHead(204).end();
    const route = routes.get(pathname);
    if (!route) return files(request, response);
    const body = Buffer.concat(await request.toArray()).toString();
    const seen = { method: request.method, path: pathname, search, body, headers: request.headers };
    requests.push(seen);
    const answer = typeof route.content === 'function' ? await route.content(seen) : route.content;
    response.writeHead(answer?.status ?? 200, {
      'content-type': 'text/html; charset=utf-8',
      ...route.headers,
      ...answer?.headers,
    });
    response.end(answer?.constructor === Object ? answer.body : answer);
  });
  await listenOnNewPort(server);
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    requests,
    /** `content` is text, or a function from the request to text or to `{ status, headers, body }`. Returns the address. */
    add(path, content, headers) {
      routes.set(path, { content, headers });
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
