document.getElementById('save').addEventListener('click', () => {
  Oriel.toast('Project saved', { tone: 'success' });
});

document.getElementById('sync').addEventListener('click', () => {
  Oriel.toast('The calendar could not be reached. Try again in a minute.', { tone: 'danger', duration: 0 });
});
