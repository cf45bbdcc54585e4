document.getElementById('leave').addEventListener('click', async () => {
  const isConfirmed = await Oriel.confirm({
    title: 'Leave this workspace?',
    message: 'You will need a new invitation to come back.',
    confirmLabel: 'Leave',
    cancelLabel: 'Stay',
    danger: true,
  });
  document.getElementById('leave-answer').value = isConfirmed ? 'You left.' : 'You stayed.';
});
