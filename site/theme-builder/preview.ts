import { byId, part, say, stamp } from './page.js';
import {
  colorTokensOf,
  type Contrast,
  scaleTokensOf,
  type Scheme,
  schemesOf,
  type Theme,
  weakestContrasts,
} from './theme.js';

const TITLES = { light: 'Light', dark: 'Dark' };

const samples = { light: stamp('sample', { scheme: TITLES.light }), dark: stamp('sample', { scheme: TITLES.dark }) };
byId('samples').append(samples.light, samples.dark);

const passes = ({ ratio, least }: Contrast): boolean => ratio >= least;

function rowOf(scheme: Scheme, contrast: Contrast): HTMLElement {
  const row = stamp('contrast-row', {
    pair: `${contrast.ink} on ${contrast.surface}`,
    scheme: TITLES[scheme],
    // Rounded down, so that a near miss never reads as a pass.
    ratio: `${(Math.floor(contrast.ratio * 100) / 100).toFixed(2)}:1`,
    least: `${contrast.least}:1`,
    verdict: passes(contrast) ? 'Passes' : 'Fails',
  });
  part(row, 'verdict').classList.add(passes(contrast) ? 'Badge--success' : 'Badge--danger');
  return row;
}

/** Shows the theme on sample components, with its contrast results. */
export function preview(theme: Theme): void {
  const results = (['light', 'dark'] as const).flatMap((scheme) => {
    const sample = samples[scheme];
    const tokens = { ...scaleTokensOf(theme), ...colorTokensOf(theme, scheme) };
    sample.dataset.xTheme = scheme;
    sample.hidden = !schemesOf(theme).includes(scheme);
    for (const [name, value] of Object.entries(tokens)) sample.style.setProperty(`--x-${name}`, value);
    return sample.hidden ? [] : weakestContrasts(tokens).map((contrast) => ({ scheme, contrast }));
  });
  byId('contrast').replaceChildren(...results.map(({ scheme, contrast }) => rowOf(scheme, contrast)));

  const failing = new Set(results.filter(({ contrast }) => !passes(contrast)).map(({ contrast }) => contrast.ink));
  byId('verdict').className = `Alert Alert--${failing.size ? 'danger' : 'success'}`;
  say(
    'verdict',
    failing.size
      ? `Contrast fails WCAG AA for ${[...failing].join(', ')}. Try a darker accent or a greyer neutral.`
      : 'Every pair of colours meets WCAG AA contrast.',
  );
}
