const dialog = document.getElementById('new-label');
const error = document.getElementById('label-error');

// Stands in for a request to your server.
async function save(data) {
  await new Promise((resolve) => setTimeout(resolve, 1200));
  if (data.get('name') === 'urgent') throw new Error('A label with that name exists. Choose another.');
}

dialog.addEventListener('submit', async (event) => {
  event.preventDefault();
  const { target: form, submitter } = event;
  error.hidden = true;
  dialog.setAttribute('aria-busy', 'true');
  submitter.classList.add('Button--loading');
  try {
    await save(new FormData(form));
    Oriel.Modal.getInstance(dialog).hide();
    form.reset();
  } catch ({ message }) {
    error.hidden = false;
    error.textContent = message;
  } finally {
    dialog.removeAttribute('aria-busy');
    submitter.classList.remove('Button--loading');
  }
});
