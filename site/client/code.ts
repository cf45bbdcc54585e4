import { notify, onClick } from './page.js';

async function copy(button: HTMLElement): Promise<void> {
  const code = button.closest('.Code')?.querySelector('code') as HTMLElement;
  try {
    await navigator.clipboard.writeText(`${code.textContent}\n`);
    notify('Copied');
  } catch {
    getSelection()?.selectAllChildren(code);
    notify('The browser refused to copy. The code is selected: copy it by hand.');
  }
}

function toggleFold(button: HTMLElement): void {
  button.setAttribute('aria-expanded', `${button.getAttribute('aria-expanded') !== 'true'}`);
  // Folding a long source can leave the reader far below it.
  if (button.getAttribute('aria-expanded') === 'false') button.scrollIntoView({ block: 'nearest' });
}

export function enableCode(): void {
  onClick('.Code__copy', copy);
  onClick('.Code__unfold', toggleFold);
}
