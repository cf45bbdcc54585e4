const menu = document.getElementById('export-menu');

Oriel.Menu.getOrCreateInstance(menu).setItems([
  { label: 'PDF', value: 'pdf', description: 'Ready to print' },
  {
    label: 'Spreadsheet',
    items: [
      { label: 'CSV', value: 'csv' },
      { label: 'Excel', value: 'xlsx' },
    ],
  },
  { type: 'divider' },
  { type: 'checkbox', label: 'Include comments', name: 'include', value: 'comments', checked: true },
]);

menu.addEventListener('select.menu', ({ detail }) => {
  document.getElementById('export-result').textContent = `Chosen: ${detail.value}`;
});
