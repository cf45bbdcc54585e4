// The colour settings of the Sass, as plain data for the theme builder.
import * as sass from 'sass';

const SOURCE = `
  @use 'sass:color';
  @use 'sass:map';
  @use 'settings';

  $feedback: ();
  @each $name, $ramp in settings.$feedback {
    @each $channel in 'lightness', 'chroma', 'hue' {
      $feedback: map.set($feedback, $name, $channel, color.channel($ramp, $channel, $space: oklch));
    }
  }
  $_: collect((
    steps: settings.$steps,
    feedback: $feedback,
    chartColors: settings.$chart-colors,
    brightAccent: settings.$bright-accent,
    darkOnlyTokens: settings.$dark-only-tokens,
  ));`;

/** Percentages become fractions. */
function toPlain(value) {
  if (value instanceof sass.SassNumber) return value.hasUnit('%') ? value.value / 100 : value.value;
  if (value instanceof sass.SassString) return value.text;
  if (value instanceof sass.SassColor) return String(value);
  if (!(value instanceof sass.SassMap)) return value.asList.toArray().map(toPlain);
  return Object.fromEntries([...value.contents].map(([key, entry]) => [key.text, toPlain(entry)]));
}

export function readColorSettings() {
  let settings;
  const collect = ([value]) => {
    settings = toPlain(value);
    return sass.sassNull;
  };
  sass.compileString(SOURCE, { loadPaths: ['scss'], functions: { 'collect($settings)': collect } });
  return settings;
}
