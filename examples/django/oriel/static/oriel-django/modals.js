// Decides what htmx does with an answer that is meant for the modal. By default, htmx 2 drops a refused form and says
// nothing of a failure, htmx 4 shows an error page in the modal's place, and both would put the sign-in page there.

const isForModal = (source) => source?.getAttribute?.('hx-target') === '#modal';
const holdsModal = (html) => /^\s*<dialog/.test(html ?? '');

/** A form keeps what was typed and shows its message. A link is followed, to whatever page tells more. */
function fail(source) {
  const message = source.querySelector('[data-failure]');
  if (message) {
    message.hidden = false;
    message.focus();
  } else if (source.href) {
    location.assign(source.href);
  }
}

// htmx 2
document.addEventListener('htmx:beforeSwap', ({ detail }) => {
  const source = detail.requestConfig.elt;
  if (!isForModal(source)) return;
  detail.shouldSwap = holdsModal(detail.serverResponse);
  if (detail.shouldSwap) detail.isError = false;
  else fail(source);
});
for (const name of ['htmx:sendError', 'htmx:timeout']) {
  document.addEventListener(name, ({ target }) => isForModal(target) && fail(target));
}

// htmx 4
document.addEventListener('htmx:before:swap', (event) => {
  const { sourceElement, text } = event.detail.ctx ?? {};
  if (!isForModal(sourceElement) || holdsModal(text)) return;
  event.preventDefault();
  fail(sourceElement);
});
document.addEventListener('htmx:error', ({ detail }) => {
  if (isForModal(detail.ctx?.sourceElement)) fail(detail.ctx.sourceElement);
});
