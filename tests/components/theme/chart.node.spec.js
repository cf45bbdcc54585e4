import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

const { themes } = JSON.parse(readFileSync('dist/tokens.json', 'utf8'));

/** On linear sRGB, after Machado, Oliveira and Fernandes (2009), at full severity. */
const VISIONS = {
  typical: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};
const TO_CONES = [0.4122, 0.5363, 0.0514, 0.2119, 0.6807, 0.1074, 0.0883, 0.2817, 0.63];
const TO_OKLAB = [0.2105, 0.7936, -0.0041, 1.978, -2.4286, 0.4506, 0.0259, 0.7828, -0.8087];

/** Four times the least difference that the eye notices in Oklab. */
const APART = 0.08;

const times = (matrix, [a, b, c]) => [0, 3, 6].map((at) => matrix[at] * a + matrix[at + 1] * b + matrix[at + 2] * c);
const linear = ({ $value }) => $value.components.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
const luminance = ([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
const inGamut = (channel) => Math.min(1, Math.max(0, channel));
const seenAs = (vision, color) => times(TO_OKLAB, times(TO_CONES, times(vision, color).map(inGamut)).map(Math.cbrt));

for (const [name, tokens] of Object.entries(themes)) {
  test(`the ${name} chart colours stand out from surfaces, and from each other with colour blindness`, () => {
    const series = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => linear(tokens[`chart-${number}`]));
    for (const surface of ['background', 'surface', 'surface-raised', 'surface-muted']) {
      const ratios = series.map((color) => luminance(color) / luminance(linear(tokens[`color-${surface}`])));
      expect(Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio))), surface).toBeGreaterThanOrEqual(3);
    }
    for (const [kind, vision] of Object.entries(VISIONS)) {
      const seen = series.map((color) => seenAs(vision, color));
      const distances = seen.flatMap((one, index) =>
        seen.slice(0, index).map((other) => Math.hypot(...one.map((axis, at) => axis - other[at]))),
      );
      expect(Math.min(...distances), kind).toBeGreaterThan(APART);
    }
  });
}
