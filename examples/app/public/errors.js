for (const failure of ['htmx:sendError', 'htmx:responseError']) {
  document.addEventListener(failure, () => Oriel.toast('That did not work. Try again.', { tone: 'danger' }));
}
