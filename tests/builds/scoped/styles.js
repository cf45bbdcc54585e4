import { examples } from '../../support/examples.js';
import { example, settled } from '../../support/fixtures.js';

/** The fragments in the named folders, without their scripts. */
export const fragments = (...folders) =>
  examples
    .filter((name) => folders.includes(name.split('/')[0]))
    .map(example)
    .filter((html) => !/^<!doctype/i.test(html))
    .join('\n')
    .replace(/<script.*?<\/script>/gs, '');

/** Every computed style of the matches and their pseudo-elements. Custom properties count only if asked for. */
export async function computedStyles(page, selector, { custom = false } = {}) {
  await settled(page);
  const json = await page.locator(selector).evaluateAll((elements, withCustom) => {
    for (const animation of document.getAnimations()) if (animation instanceof CSSAnimation) animation.cancel();
    const read = (element, pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === 'none') return [];
      const names = [...style].filter((name) => withCustom || !name.startsWith('--'));
      const label = `${element.localName}.${element.getAttribute('class') ?? ''}${pseudo}`;
      return [[label, names.map((name) => `${name}: ${style.getPropertyValue(name)}`).join('\n')]];
    };
    // Reading styles is slow, so one element stands for all that are alike and have a like parent.
    const kindOf = (element) => [
      element?.localName,
      element?.getAttribute('class'),
      element?.getAttributeNames(),
      element?.type,
    ];
    const kinds = new Map(elements.map((element) => [[element, element.parentElement].map(kindOf).join(), element]));
    return JSON.stringify(
      [...kinds.values()].flatMap((element) => ['', '::before', '::after'].flatMap((pseudo) => read(element, pseudo))),
    );
  }, custom);
  return JSON.parse(json);
}

/** The declarations that are in `actual` only, without repeats. */
export function differences(expected, actual) {
  if (!expected.length || expected.length !== actual.length) return [`${actual.length} of ${expected.length} elements`];
  const changed = actual.flatMap(([label, style], index) => {
    if (style === expected[index][1]) return [];
    const known = new Set(expected[index][1].split('\n'));
    return style.split('\n').flatMap((line) => (known.has(line) ? [] : [`${label} ${line}`]));
  });
  return [...new Set(changed)].slice(0, 30);
}
