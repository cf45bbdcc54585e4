// A small app of two guarded forms, "a" and "b", served for real and run by any host.
import { test as base, expect } from '../support/fixtures.js';

const pageOf = (host, title, content) => `<!DOCTYPE html>
  <html lang="en"><head><meta charset="utf-8"><title>${title}</title>
  <link rel="stylesheet" href="/dist/oriel.min.css">${host.head}<script src="/dist/oriel.min.js" defer></script>
  </head><body><main><h1>${title}</h1>${content}</main></body></html>`;

function createApp(host, server) {
  const stored = { a: 'A', b: 'B' };
  /** What reached the server: each save as "a:text", and each confirmed deletion. */
  const app = {
    stored,
    saves: [],
    deletions: 0,
    lookUps: 0,
    renders: 0,
    answer: 'accept',
    gate: undefined,
    nextPage: undefined,
  };
  const box = host.box ?? ((id, html) => `<div id="${id}">${html}</div>`);
  const when = (attributes, html) => (attributes === undefined ? '' : html);

  const helperOf = (name, isUsed) =>
    isUsed
      ? `<span id="${name}-helper">Used</span>`
      : `<span id="${name}-helper"><button ${host.button(`${name}-helper`, '/use')}>Use once</button></span>`;

  const formOf = (name, { text = stored[name], size = 'S', error, isUsed, found = '' } = {}) => `
    <form id="${name}" method="post" action="/save" ${host.form(name)} data-render="${++app.renders}"
      data-x-submit-once data-x-confirm-leave="Lose ${name}?">
      <input type="hidden" name="which" value="${name}">
      <input name="text" aria-label="Text ${name}" value="${text}" ${error ? 'aria-invalid="true"' : ''}>
      <select name="size" aria-label="Size ${name}" ${host.reprints?.(name) ?? ''}>
        ${['S', 'L'].map((one) => `<option ${one === size ? 'selected' : ''}>${one}</option>`).join('')}
      </select>
      <button class="Button">Save</button>
      <button formaction="/preview" formtarget="_blank">Preview</button>
      ${host.button ? `<button ${host.button(`${name}-found`, '/look-up')}>Look up</button>${helperOf(name, isUsed)}` : ''}
      <span id="${name}-found">${found}</span>
    </form>`;

  const editPage = (drafts = {}) =>
    pageOf(
      host,
      'Edit',
      `${['a', 'b'].map((name) => box(`${name}-box`, formOf(name, drafts[name]))).join('')}${box('aside', '')}
      <a href="/away?plain" data-turbo="false">Plain link</a> <a href="/away?host" ${host.link}>Host's link</a>
      ${when(host.fills, `<a href="/cancel" ${host.fills?.('a-box', '/cancel')}>Cancel a</a> <a href="/aside" ${host.fills?.('aside', '/aside')}>Aside</a>`)}
      <form method="post" action="/sign-out" ${host.leavesByForm ?? ''}><button>Sign out</button></form>
      <form method="post" action="/delete" target="sink" data-x-confirm="Delete?" data-turbo="false"><button>Delete</button></form>
      <iframe name="sink" hidden></iframe>`,
    );

  /** Answers a form's request. `partOf` makes the element that it asked for, by default the form. */
  function answerForm(path, handle, partOf) {
    server.add(path, async (request) => {
      const { which: name, ...draft } = Object.fromEntries(await fieldsOf(request));
      const { status, state = draft, whole } = (await handle(name, draft, request)) ?? {};
      if (whole) return whole;
      const form = formOf(name, state);
      const [id, html] = partOf?.(name) ?? [name, form];
      return host.part({ id, html, form, status, request, page: editPage({ [name]: state }) });
    });
  }

  answerForm('/save', async (name, draft) => {
    const { answer, gate } = app;
    app.saves.push(`${name}:${draft.text}`);
    await gate;
    if (answer === 'fail') return { whole: { status: 500, body: pageOf(host, 'Error', '') } };
    if (answer === 'refuse') return { status: host.refusal ?? 422, state: { ...draft, error: true } };
    stored[name] = draft.text;
    if (answer === 'redirect') return { whole: host.redirect('/done') };
    return { state: {} };
  });
  answerForm('/reprint', () => {});
  const elsewhere = { whole: { body: 'Preview' } };
  answerForm('/preview', (_name, _draft, { headers }) =>
    headers['sec-fetch-dest'] === 'document' ? elsewhere : undefined,
  );
  answerForm(
    '/look-up',
    (_name, draft) => ({ state: { ...draft, found: `Found ${++app.lookUps}` } }),
    (name) => [`${name}-found`, `<span id="${name}-found">Found</span>`],
  );
  answerForm(
    '/use',
    (_name, draft) => ({ state: { ...draft, isUsed: true } }),
    (name) => [`${name}-helper`, helperOf(name, true)],
  );

  server.add('/start', pageOf(host, 'Start', `<a href="/edit" ${host.link}>Edit</a>`));
  server.add('/edit', () => editPage());
  server.add('/away', pageOf(host, 'Away', ''));
  server.add('/done', async () => {
    await app.nextPage;
    return pageOf(host, 'Done', '');
  });
  server.add('/sign-out', { status: 303, headers: { location: '/away' } });
  server.add('/cancel', box('a-box', 'Cancelled'));
  server.add('/aside', box('aside', 'Beside'));
  server.add('/delete', () => String(++app.deletions));
  return app;
}

/** Unpoly sends multipart bodies. */
function fieldsOf({ body, headers }) {
  return new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
}

/** A promise for the server to wait on, with `open` to end it. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

/** Notes the browser's questions, and answers them as `accept` says. */
export function recordDialogs(page) {
  const dialogs = { asked: [], accept: false };
  page.on('dialog', async (dialog) => {
    const question = dialog.message() || dialog.type();
    await (dialogs.accept ? dialog.accept() : dialog.dismiss());
    dialogs.asked.push(question);
  });
  return dialogs;
}

const BUSY =
  '.htmx-request, .htmx-settling, .htmx-added, [aria-busy=true], [data-turbo-preview], .up-loading, .up-destroying, .Button--loading';

export const test = base.extend({
  /** `openNotes(host)` arrives at the forms by the host's own link. */
  async openNotes({ page, server, warnings }, use) {
    const dialogs = recordDialogs(page);
    await use(async (host) => {
      const app = createApp(host, server);
      dialogs.accept = true;
      const idle = () => expect(page.locator(BUSY)).toHaveCount(0);
      await page.goto(`${server.origin}/start`);
      await page.getByRole('link').click();
      await expect(page.locator('h1')).toHaveText('Edit');
      await page.waitForLoadState();
      await idle();
      Object.assign(dialogs, { asked: [], accept: false });
      const press = (name, label) =>
        page.locator(`#${name}`).getByRole('button', { name: label }).click({ noWaitAfter: true });
      return {
        app,
        dialogs,
        idle,
        press,
        field: (name) => page.getByLabel(`Text ${name}`),
        /** Does `act`, and waits until the form has been printed anew. */
        async reprinted(name, act) {
          const before = await page.locator(`#${name}`).getAttribute('data-render');
          await act();
          await expect(page.locator(`#${name}`)).not.toHaveAttribute('data-render', before);
          await page.waitForLoadState();
          await idle();
        },
      };
    });
    // The libraries throw when a request fails or is stopped; Oriel must not.
    const own = warnings.splice(0).filter((warning) => !HOSTS_OWN_ERRORS.test(warning));
    expect(own).toEqual([]);
  },
});

const HOSTS_OWN_ERRORS = /^Uncaught .*(Failed to fetch|abort|was prevented|Rendering was prevented)/i;
