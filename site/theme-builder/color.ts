// The colour arithmetic of the Sass settings: OKLCH, and the gamut mapping of CSS Color 4.
type Triple = [number, number, number];

const LINEAR_TO_LMS: Triple[] = [
  [0.412221469470763, 0.5363325372617348, 0.0514459932675022],
  [0.2119034958178252, 0.6806995506452342, 0.1073969535369405],
  [0.0883024591900564, 0.2817188391361215, 0.6299787016738221],
];
const LMS_TO_OKLAB: Triple[] = [
  [0.210454268309314, 0.7936177747023054, -0.0040720430116193],
  [1.9779985324311684, -2.42859224204858, 0.450593709617411],
  [0.0259040424655478, 0.7827717124575296, -0.8086757549230774],
];
const OKLAB_TO_LMS: Triple[] = [
  [1, 0.3963377773761749, 0.2158037573099136],
  [1, -0.1055613458156586, -0.0638541728258133],
  [1, -0.0894841775298119, -1.2914855480194092],
];
const LMS_TO_LINEAR: Triple[] = [
  [4.076741636075958, -3.3077115392580616, 0.2309699031821043],
  [-1.268437973285032, 2.6097573492876887, -0.3413193760026571],
  [-0.0041960761386755, -0.7034186179359363, 1.7076146940746117],
];

/** The least distance in Oklab that the eye notices. */
const NOTICEABLE = 0.02;
const PRECISION = 0.0001;

export interface Oklch {
  lightness: number;
  chroma: number;
  /** In degrees. */
  hue: number;
}

const each = (triple: Triple, map: (value: number) => number): Triple => triple.map(map) as Triple;
const multiply = (matrix: Triple[], [x, y, z]: Triple): Triple =>
  matrix.map(([a, b, c]) => a * x + b * y + c * z) as Triple;
const clip = (linear: Triple): Triple => each(linear, (value) => Math.min(1, Math.max(0, value)));
const toOklab = (linear: Triple): Triple => multiply(LMS_TO_OKLAB, each(multiply(LINEAR_TO_LMS, linear), Math.cbrt));

export const channelsOf = (hex: string): Triple => each([1, 3, 5], (at) => parseInt(hex.slice(at, at + 2), 16));

const linearOfHex = (hex: string): Triple =>
  each(channelsOf(hex), (value) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4));

function linearOfOklch({ lightness, chroma, hue }: Oklch): Triple {
  const angle = (hue * Math.PI) / 180;
  const lms = multiply(OKLAB_TO_LMS, [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)]);
  return multiply(
    LMS_TO_LINEAR,
    each(lms, (value) => value ** 3),
  );
}

function clippingError(linear: Triple): number {
  const [one, other] = [toOklab(linear), toOklab(clip(linear))];
  return Math.hypot(one[0] - other[0], one[1] - other[1], one[2] - other[2]);
}

/** Lowers the chroma until clipping the rest can only just be seen. */
function fitGamut(color: Oklch): Triple {
  let linear = linearOfOklch(color);
  if (clippingError(linear) < NOTICEABLE) return clip(linear);
  for (let [low, high] = [0, color.chroma]; high - low > PRECISION;) {
    const chroma = (low + high) / 2;
    linear = linearOfOklch({ ...color, chroma });
    const margin = NOTICEABLE - clippingError(linear);
    if (margin <= 0) high = chroma;
    else if (margin < PRECISION) break;
    else low = chroma;
  }
  return clip(linear);
}

export function toHex(color: Oklch): string {
  const channels = each(fitGamut(color), (value) =>
    Math.round(255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055)),
  );
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

export function fromHex(hex: string): Oklch {
  const [lightness, a, b] = toOklab(linearOfHex(hex));
  return { lightness, chroma: Math.hypot(a, b), hue: (Math.atan2(b, a) * 180) / Math.PI };
}

/** The WCAG 2 contrast ratio, from 1 to 21. */
export function contrastRatio(...pair: [string, string]): number {
  const luminances = pair.map(linearOfHex).map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue);
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05);
}
