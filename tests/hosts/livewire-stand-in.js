// Livewire's client is not on npm. This does what its manual and source say that it does, as far as Oriel can tell,
// with Alpine's real morph.
const hooks = [];
window.Livewire = { hook: (name, callback) => name === 'commit' && hooks.push(callback) };

const fire = (name, detail) =>
  document.dispatchEvent(new CustomEvent(name, { bubbles: true, cancelable: true, detail }));
const textAt = async (address) => (await fetch(address)).text();

function show(html) {
  fire('livewire:navigating');
  const next = new DOMParser().parseFromString(html, 'text/html');
  for (const name of document.documentElement.getAttributeNames()) {
    if (!next.documentElement.hasAttribute(name)) document.documentElement.removeAttribute(name);
  }
  document.body.replaceWith(next.body);
  bind();
  fire('livewire:navigated');
}

async function navigate(address, fetched) {
  if (!fire('livewire:navigate', { history: false })) return;
  const html = await (fetched ?? textAt(address));
  history.replaceState({ ...history.state, alpine: {} }, '');
  history.pushState(history.state, '', address);
  show(html);
}

async function commit(el, address, body) {
  const callbacks = { respond: [], succeed: [], fail: [] };
  const adders = Object.entries(callbacks).map(([name, list]) => [name, (callback) => list.push(callback)]);
  for (const hook of hooks) hook({ component: { el }, commit: { calls: [address] }, ...Object.fromEntries(adders) });
  const run = (name, value) => callbacks[name].forEach((callback) => callback(value));
  const response = await fetch(address, { method: 'POST', body, headers: { 'X-Livewire': '' } }).catch(() => null);
  const result = response?.ok ? await response.json() : null;
  run('respond');
  if (!result) return run('fail');
  if (result.effects.redirect) location.href = result.effects.redirect;
  else window.Alpine.morph(el, result.effects.html);
  run('succeed', result);
}

function bind() {
  for (const link of document.querySelectorAll('[wire\\:navigate]')) {
    link.addEventListener('mousedown', () => {
      const fetched = textAt(link.href);
      link.addEventListener('mouseup', () => requestAnimationFrame(() => navigate(link.href, fetched)), { once: true });
    });
    link.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      navigate(link.href);
    });
    link.addEventListener('click', (event) => {
      event.preventDefault();
      if (!event.isTrusted) navigate(link.href);
    });
  }
}

const fieldsOf = (form) => new URLSearchParams(new FormData(form));

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (!form.hasAttribute('wire:submit') || event.submitter?.formTarget) return;
  event.preventDefault();
  commit(form, form.getAttribute('wire:submit'), fieldsOf(form));
});
document.addEventListener('click', ({ target }) => {
  if (target.hasAttribute('wire:click')) commit(target.form, target.getAttribute('wire:click'), fieldsOf(target.form));
});
addEventListener('popstate', async ({ state }) => {
  if (state?.alpine && fire('livewire:navigate', { history: true })) show(await textAt(location.href));
});
fire('livewire:init');
bind();
