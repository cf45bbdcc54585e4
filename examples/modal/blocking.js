const dialog = document.getElementById('importing');

// The timer stands in for the work. Only script can close a busy modal.
dialog.addEventListener('show.modal', () => setTimeout(() => Oriel.Modal.getInstance(dialog).hide(), 3000));
