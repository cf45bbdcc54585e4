import { toCss, toSass } from './export.js';
import { byId, say } from './page.js';
import { preview } from './preview.js';
import { startSavedThemes } from './saved.js';
import type { Theme } from './theme.js';

const form = byId<HTMLFormElement>('choices');
const format = byId<HTMLSelectElement>('format');
const code = byId<HTMLTextAreaElement>('code');
const download = byId<HTMLAnchorElement>('download');

const fieldOf = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

function readTheme(): Theme {
  const choices = Object.fromEntries(new FormData(form)) as unknown as Theme;
  return { ...choices, name: fieldOf('name').validity.valid ? choices.name : 'brand', radius: Number(choices.radius) };
}

function render(): void {
  const theme = readTheme();
  preview(theme);
  for (const name of ['accent', 'neutral'] as const) {
    if (document.activeElement !== byId(`${name}-hex`)) byId<HTMLInputElement>(`${name}-hex`).value = theme[name];
  }
  say('radius-value', `${theme.radius} px`);
  byId<HTMLInputElement>('brand-line').value = `:root { --x-brand: ${theme.accent}; }`;
  code.value = format.value === 'scss' ? toSass(theme) : toCss(theme);
  download.download = `${theme.name}.${format.value}`;
  URL.revokeObjectURL(download.href);
  download.href = URL.createObjectURL(new Blob([code.value]));
  say('export-status', '');
}

const save = startSavedThemes((theme) => {
  for (const [name, value] of Object.entries(theme)) fieldOf(name).value = `${value}`;
  render();
});

for (const name of ['accent', 'neutral']) {
  const hex = byId<HTMLInputElement>(`${name}-hex`);
  hex.addEventListener('input', () => {
    if (hex.validity.valid) fieldOf(name).value = `#${hex.value.trim().replace('#', '')}`;
  });
}

form.addEventListener('input', render);
format.addEventListener('input', render);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  save(readTheme());
});

byId('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(code.value);
    say('export-status', 'Copied.');
  } catch {
    code.select();
    say('export-status', 'The browser did not allow copying. The code is selected for you.');
  }
});

render();
