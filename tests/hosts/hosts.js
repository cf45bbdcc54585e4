// How each host, in its default settings, is told to do the same things, and how a server answers it.
const script = (path, attributes = '') => `<script src="/node_modules/${path}" ${attributes}></script>`;

const seeOther = (location) => ({ status: 303, headers: { location } });
const asType = (type, body, status) => ({ status, body, headers: { 'content-type': type } });

const htmx = {
  link: 'hx-boost="true"',
  fills: (id, path) => `hx-get="${path}" hx-target="#${id}" hx-swap="outerHTML"`,
  form: () => 'hx-post="/save" hx-swap="outerHTML"',
  button: (id, path) => `type="button" hx-post="${path}" hx-target="#${id}" hx-swap="outerHTML"`,
  reprints: (id) => `hx-post="/reprint" hx-target="#${id}" hx-swap="outerHTML"`,
  part: ({ html, status }) => ({ status, body: html }),
  redirect: (to) => ({ headers: { 'HX-Redirect': to } }),
  leavesByForm: 'hx-boost="true"',
};

const turbo = {
  head: script('@hotwired/turbo/dist/turbo.es2017-umd.js'),
  link: '',
  box: (id, html) => `<turbo-frame id="${id}">${html}</turbo-frame>`,
  fills: (id) => `data-turbo-frame="${id}" data-turbo-prefetch="false"`,
  form: () => 'data-turbo-frame="_top"',
  button: (_id, path) => `formaction="${path}"`,
  part: ({ id, html, status, request }) =>
    request.method === 'GET'
      ? { body: html }
      : asType(
          'text/vnd.turbo-stream.html',
          `<turbo-stream action="replace" target="${id}"><template>${html}</template></turbo-stream>`,
          status,
        ),
  redirect: seeOther,
  /** Its answer might be a page, so sending one form asks about the other. */
  sendsLeave: true,
};

/**
 * `link`, `fills`, `form`, `button` and `reprints` are attributes: of a link that the host follows, of one that replaces
 * an element, of a form that it saves, of a button with a side request, and of a select that has the form printed anew.
 * `part` and `redirect` make the server's answers.
 */
export const HOSTS = {
  'the browser': {
    head: '',
    link: '',
    form: () => '',
    part: ({ page, status }) => ({ status, body: page }),
    redirect: seeOther,
    sendsLeave: true,
    isNative: true,
  },
  // It shows no answer with an error status, so servers refuse with 200.
  'htmx 2': { ...htmx, head: script('htmx.org/dist/htmx.min.js'), refusal: 200 },
  'htmx 4': { ...htmx, head: script('htmx4/dist/htmx.min.js'), showsErrorPages: true, ignoresFormAction: true },
  Turbo: { ...turbo, showsErrorPages: true },
  'Turbo frames': {
    ...turbo,
    form: () => '',
    button: undefined,
    part: ({ page, html, status, request }) => ({ status, body: request.method === 'GET' ? html : page }),
    redirect: undefined,
    sendsLeave: false,
    showsErrorPages: true,
  },
  'rails-ujs': {
    head: script('@rails/ujs/app/assets/javascripts/rails-ujs.js'),
    link: '',
    form: () => 'data-remote="true"',
    button: (_id, path) => `formaction="${path}"`,
    part: ({ id, html, status }) =>
      asType('text/javascript', `document.getElementById('${id}').outerHTML = ${JSON.stringify(html)}`, status),
    redirect: (to) => asType('text/javascript', `window.location = '${to}'`),
  },
  Unpoly: {
    head: script('unpoly/unpoly.min.js'),
    link: 'up-follow',
    fills: (id) => `up-target="#${id}"`,
    form: (id) => `up-target="#${id}"`,
    button: (id, path) => `formaction="${path}" up-target="#${id}"`,
    reprints: (id) => `up-validate="#${id}" up-validate-url="/reprint"`,
    part: ({ html, status }) => ({ status, body: html }),
    redirect: seeOther,
    leavesByForm: 'up-submit',
    showsErrorPages: true,
  },
  Livewire: {
    head: `${script('@alpinejs/morph/dist/cdn.min.js', 'defer')}${script('alpinejs/dist/cdn.min.js', 'defer')}
      <script type="module" src="/tests/hosts/livewire-stand-in.js"></script>`,
    link: 'wire:navigate',
    form: () => 'wire:submit="/save"',
    button: (_id, path) => `type="button" wire:click="${path}"`,
    part({ form, status }) {
      const snapshot = JSON.stringify({ memo: { errors: status === 422 ? { text: ['No.'] } : [] } });
      return asType('application/json', JSON.stringify({ snapshot, effects: { html: form } }));
    },
    redirect: (redirect) =>
      asType('application/json', JSON.stringify({ snapshot: '{"memo":{}}', effects: { redirect } })),
    /** It fetches a link on the way down, and cannot tell a server's error from a lost connection. */
    fetchesEarly: true,
    doubtsErrors: true,
  },
};
