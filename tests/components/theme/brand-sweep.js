// A seeded sweep of brand colours, and what runs in a page to measure them. Every engine takes the same.
import fc from 'fast-check';

const hex = (number) => `#${number.toString(16).padStart(6, '0')}`;

export const BRANDS = [
  ...['yellow', 'black', 'white', 'gray', 'lime', 'blue', 'red', 'cyan', '#00695c'],
  ...['color(display-p3 0 1 0)', 'oklch(70% 0.37 330)', 'rgb(255 128 0 / 30%)'],
  ...fc.sample(fc.noBias(fc.integer({ min: 0, max: 0xffffff })), { seed: 25, numRuns: 60 }).map(hex),
];

export const SAMPLES = ['light', 'dark', 'high-contrast']
  .map(
    (theme) =>
      `<div data-x-theme="${theme}"><button class="Button Button--primary">Go</button><a href="/">Link</a><i></i></div>`,
  )
  .join('');

/** Runs in the page. Lists each pair whose painted pixels fall short of AA, or of 7:1 in high contrast. */
export function findFaintPairs(brands) {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  function luminance(color) {
    canvas.fillStyle = '#808080';
    canvas.fillRect(0, 0, 1, 1);
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = Array.from(canvas.getImageData(0, 0, 1, 1).data, (byte) =>
      byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  }
  const faint = [];
  const fills = new Set();
  for (const brand of brands) {
    document.documentElement.style.setProperty('--x-brand', brand);
    for (const sample of document.querySelectorAll('div[data-x-theme]')) {
      const [button, link, probe] = sample.children;
      for (const part of sample.children) part.style.transition = 'none';
      const token = (name) => {
        probe.style.color = `var(--x-color-${name})`;
        return getComputedStyle(probe).color;
      };
      const { color: label, backgroundColor: fill } = getComputedStyle(button);
      const accent = getComputedStyle(link).color;
      const least = sample.dataset.xTheme === 'high-contrast' ? 7 : 4.5;
      const pairs = [
        ['label on fill', label, fill, least],
        ['text on the accent', token('on-accent'), accent, least],
        ...['background', 'surface', 'surface-raised'].map((name) => [`fill on ${name}`, fill, token(name), 3]),
        ...['background', 'surface', 'surface-raised', 'surface-muted', 'accent-subtle'].map((name) => [
          `link on ${name}`,
          accent,
          token(name),
          least,
        ]),
        ...['text', 'text-muted'].map((name) => [`${name} on the tint`, token(name), token('accent-subtle'), least]),
      ];
      fills.add(fill);
      for (const [name, one, other, needed] of pairs) {
        const ratio = luminance(one) / luminance(other);
        if (Math.max(ratio, 1 / ratio) < needed)
          faint.push(`${brand}, ${sample.dataset.xTheme}: ${name} ${Math.max(ratio, 1 / ratio)}`);
      }
    }
  }
  return { faint, fills: fills.size };
}
