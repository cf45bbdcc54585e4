const menu = document.getElementById('label-filter');

menu.addEventListener('change', () => {
  const tags = [...menu.querySelectorAll(':checked')].map((input) => {
    const tag = document.createElement('span');
    tag.className = 'Tag';
    tag.textContent = input.labels[0].textContent.trim();
    return tag;
  });
  document.getElementById('chosen-labels').replaceChildren(...tags);
});
