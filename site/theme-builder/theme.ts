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
  shadow: number;
  backdrop: number;
}

const STEPS: Record<Scheme, Steps> = {
  light: {
    neutral: {
      background: [0.985, 0.1],
      surface: [1, 0],
      'surface-raised': [1, 0],
      'surface-muted': [0.963, 0.22],
      border: [0.91, 0.4],
      'border-strong': [0.62, 1],
      'text-muted': [0.48, 1.1],
      text: [0.23, 1],
      'on-accent': [1, 0],
    },
    strong: [0.5, 1],
    subtle: [0.96, 0.17],
    shadow: 0.1,
    backdrop: 0.45,
  },
  dark: {
    neutral: {
      background: [0.17, 0.55],
      surface: [0.21, 0.65],
      'surface-raised': [0.24, 0.75],
      'surface-muted': [0.28, 0.8],
      border: [0.33, 0.9],
      'border-strong': [0.58, 1],
      'text-muted': [0.75, 0.9],
      text: [0.95, 0.25],
      'on-accent': [0.18, 1],
    },
    strong: [0.76, 0.75],
    subtle: [0.29, 0.3],
    shadow: 0.45,
    backdrop: 0.65,
  },
};

const FEEDBACK: Record<string, Oklch> = {
  informative: { lightness: 0.52, chroma: 0.13, hue: 245 },
  success: { lightness: 0.52, chroma: 0.13, hue: 155 },
  warning: { lightness: 0.52, chroma: 0.13, hue: 70 },
  danger: { lightness: 0.52, chroma: 0.2, hue: 25 },
};

/** From this lightness up, an accent stands out on dark surfaces as it is. */
const BRIGHT = 0.72;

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
  const steps = STEPS[scheme];
  const [accent, neutral] = [fromHex(theme.accent), fromHex(theme.neutral)];
  const tokens: Tokens = {};
  for (const [name, step] of Object.entries(steps.neutral)) tokens[`color-${name}`] = shade(neutral, step);
  for (const [name, ramp] of Object.entries({ ...FEEDBACK, accent })) {
    tokens[`color-${name}`] = shade(ramp, steps.strong);
    tokens[`color-${name}-subtle`] = shade(ramp, steps.subtle);
  }
  // The light colours of a dark theme are only for paper, where its accent would be faint.
  if (scheme === 'dark' ? accent.lightness >= BRIGHT : theme.scheme !== 'dark') tokens['color-accent'] = theme.accent;

  const ink = shade(neutral, [0.12, 1]);
  const shadow = translucent(ink, steps.shadow);
  return {
    ...tokens,
    'color-hover': translucent(tokens['color-text'] as string, 0.06),
    'color-backdrop': translucent(ink, steps.backdrop),
    'shadow-small': `0 1px 2px ${shadow}`,
    'shadow-medium': `0 1px 2px ${shadow}, 0 8px 24px -4px ${shadow}`,
    'shadow-large': `0 8px 24px -4px ${shadow}, 0 24px 64px -8px ${shadow}`,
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
  const tones = ['accent', ...Object.keys(FEEDBACK)];
  const surfaces = ['background', 'surface', 'surface-raised', 'surface-muted'];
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
    ...tones.map((tone) => weakest(tone, [...surfaces, `${tone}-subtle`])),
    weakest('border-strong', surfaces, 3),
  ];
}
