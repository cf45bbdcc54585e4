// The tokens that the Sass mixin `theme()` makes from the same choices. A test keeps the two equal.
import { channelsOf, contrastRatio, fromHex, type Oklch, toHex } from './color.js';

export const FONTS = {
  system: "system-ui, 'Segoe UI', roboto, sans-serif",
  humanist: 'Seravek, Ubuntu, Calibri, sans-serif',
  geometric: 'Avenir, Montserrat, Corbel, sans-serif',
  serif: 'Charter, Cambria, Georgia, serif',
  mono: 'ui-monospace, menlo, consolas, monospace',
};

export type Scheme = 'light' | 'dark';
export type Tokens = Record<string, string>;

export interface Theme {
  name: string;
  scheme: Scheme | 'auto';
  accent: string;
  neutral: string;
  /** Of controls, in pixels. */
  radius: number;
  font: keyof typeof FONTS;
}

/** A lightness, and a share of the ramp's chroma. */
type Step = [number, number];

interface Steps {
  neutral: Record<string, Step>;
  strong: Step;
  subtle: Step;
  solid?: Record<string, Step>;
  shadow: number;
  backdrop: number;
}

/** From scss/settings. The site's build puts it in. */
declare const COLOR_SETTINGS: {
  steps: Record<Scheme, Steps>;
  feedback: Record<string, Oklch>;
  chartColors: Record<Scheme, string[]>;
  /** From this lightness up, an accent stands out on dark surfaces as it is. */
  brightAccent: number;
  darkOnlyTokens: string[];
};

const SMALL_SHADOW_SHARE = 0.6;
const UNSET = 'initial';

const shade = ({ chroma, hue }: Oklch, [lightness, share]: Step): string =>
  toHex({ lightness, chroma: chroma * share, hue });

const translucent = (hex: string, alpha: number): string => `rgba(${channelsOf(hex).join(', ')}, ${alpha})`;

export const schemesOf = ({ scheme }: Theme): Scheme[] => (scheme === 'auto' ? ['light', 'dark'] : [scheme]);

export const scaleTokensOf = ({ radius, font }: Theme): Tokens => ({
  'radius-control': `${radius}px`,
  'radius-surface': `${radius * 1.5}px`,
  'font-family': FONTS[font],
});

export function colorTokensOf(theme: Theme, scheme: Scheme): Tokens {
  const steps = COLOR_SETTINGS.steps[scheme];
  const [accent, neutral] = [fromHex(theme.accent), fromHex(theme.neutral)];
  const ramps: Record<string, Oklch> = { ...COLOR_SETTINGS.feedback, accent };
  const tokens: Tokens = {};
  for (const [name, step] of Object.entries(steps.neutral)) tokens[`color-${name}`] = shade(neutral, step);
  for (const [name, ramp] of Object.entries(ramps)) {
    tokens[`color-${name}`] = shade(ramp, steps.strong);
    tokens[`color-${name}-subtle`] = shade(ramp, steps.subtle);
  }
  // The light colours of a dark theme are only for paper, where its accent would be faint.
  const keepsAccent = scheme === 'dark' ? accent.lightness >= COLOR_SETTINGS.brightAccent : theme.scheme !== 'dark';
  if (keepsAccent) {
    tokens['color-accent'] = theme.accent;
  } else if (steps.solid !== undefined) {
    for (const [name, step] of Object.entries(steps.solid)) {
      tokens[`color-${name}-solid`] = shade(ramps[name] as Oklch, step);
    }
    tokens['color-on-solid'] = shade(neutral, [1, 0]);
  }
  for (const [index, color] of COLOR_SETTINGS.chartColors[scheme].entries()) tokens[`chart-${index + 1}`] = color;

  const ink = shade(neutral, [0.12, 1]);
  const shadow = translucent(ink, steps.shadow);
  const unset = COLOR_SETTINGS.darkOnlyTokens.filter((name) => !(name in tokens));
  return {
    ...tokens,
    'color-hover': translucent(tokens['color-text'] as string, 0.06),
    'color-backdrop': translucent(ink, steps.backdrop),
    'shadow-small': `0 1px 2px ${translucent(ink, steps.shadow * SMALL_SHADOW_SHARE)}`,
    'shadow-medium': `0 1px 2px ${shadow}, 0 8px 24px -4px ${shadow}`,
    'shadow-large': `0 8px 24px -4px ${shadow}, 0 24px 64px -8px ${shadow}`,
    ...Object.fromEntries(unset.map((name) => [name, UNSET])),
  };
}

export interface Contrast {
  ink: string;
  surface: string;
  ratio: number;
  least: number;
}

/** For each colour that is drawn on another, its weakest pairing. */
export function weakestContrasts(tokens: Tokens): Contrast[] {
  const tones = ['accent', ...Object.keys(COLOR_SETTINGS.feedback)];
  const isSet = (name: string): boolean => tokens[`color-${name}`] !== UNSET;
  const surfaces = ['background', 'surface', 'surface-raised', 'surface-muted', 'surface-filled'].filter(isSet);
  const tints = tones.map((tone) => `${tone}-subtle`);
  const weakest = (ink: string, behind: string[], least = 4.5): Contrast =>
    behind
      .map((surface) => {
        const ratio = contrastRatio(tokens[`color-${ink}`] as string, tokens[`color-${surface}`] as string);
        return { ink, surface, ratio, least };
      })
      .reduce((one, other) => (other.ratio < one.ratio ? other : one));
  return [
    weakest('text', [...surfaces, ...tints]),
    weakest('text-muted', [...surfaces, ...tints]),
    weakest('on-accent', tones),
    ...(isSet('on-solid') ? [weakest('on-solid', ['accent-solid', 'danger-solid'])] : []),
    ...tones.map((tone) => weakest(tone, [...surfaces, `${tone}-subtle`])),
    weakest('border-strong', surfaces, 3),
  ];
}
