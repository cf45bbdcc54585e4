import { boxOf, expect, test } from '../../support/fixtures.js';
import { compile, serveCss } from './compile.js';

const withFlag = (isOn, rules) =>
  compile(`@use 'pkg:oriel-ui/settings' with ($custom-features: ('beta': ${isOn}));
    @use 'pkg:oriel-ui/tools' as *; ${rules}`);

const FORMS = {
  'at the top level': (mixin, rule) => `@include ${mixin}('beta') { .probe { ${rule} } }`,
  nested: (mixin, rule) => `.probe { @include ${mixin}('beta') { ${rule} } }`,
};

const PROBES = `<p class="probe"></p>
  <div class="x-feature-beta"><p class="probe"></p><div><div><p class="probe"></p></div></div></div>`;

const stylesOf = (page, property) =>
  page.locator('.probe').evaluateAll((all, name) => all.map((probe) => getComputedStyle(probe)[name]), property);

for (const [place, form] of Object.entries(FORMS)) {
  test(`a project's own flag works ${place}, in Sass and by class`, async ({ page, load, server }) => {
    const rules = form('feature', 'order: 1') + form('without-feature', 'flex-grow: 1');
    for (const [isOn, on, off] of [
      [false, ['0', '1', '1'], ['1', '0', '0']],
      [true, ['1', '1', '1'], ['0', '0', '0']],
    ]) {
      const { css, warnings } = withFlag(isOn, rules);
      expect(warnings).toEqual([]);
      expect(css.includes('x-feature')).toBe(!isOn);
      await load(PROBES, { styles: serveCss(server, css, `/${isOn}.css`) });
      expect(await stylesOf(page, 'order')).toEqual(on);
      expect(await stylesOf(page, 'flexGrow')).toEqual(off);
    }
  });

  test(`flags ${place} neither add nor lose specificity`, async ({ page, load, server }) => {
    const flagged = ['feature', 'without-feature'].map((mixin) => form(mixin, 'order: 2; flex-grow: 2')).join('');
    const { css } = withFlag(false, `.probe { flex-grow: 1 } ${flagged} .probe { order: 3 }`);
    await load(PROBES, { styles: serveCss(server, css) });
    expect(await stylesOf(page, 'flexGrow')).toEqual(['2', '2', '2']);
    expect(await stylesOf(page, 'order')).toEqual(['3', '3', '3']);
  });
}

test('an unknown flag is an error that lists the known ones', () => {
  for (const mixin of ['feature', 'without-feature']) {
    expect(() => withFlag(true, `@include ${mixin}('betta') { a { order: 1 } }`)).toThrow(
      /"betta".*modal-enable-uniform-dialog.*tooltip-enable-data-placement.*beta/,
    );
  }
});

const configured = (entry, setting) => compile(`@use 'pkg:oriel-ui${entry}' with (${setting});`).css;

for (const entry of ['', '/scoped']) {
  const build = entry ? 'scoped' : 'standard';
  const under = (className, markup) => `<div class="${className}"><div class="x-scope">${markup}</div></div>`;

  test(`modal-enable-uniform-dialog undocks the dialog in the ${build} build`, async ({ page, load, server }) => {
    await page.setViewportSize({ width: 400, height: 700 });
    const isDocked = async (styles, className) => {
      const dialog = '<dialog class="Modal" open><div class="ModalDialog"><p class="ModalBody">Text</p></div></dialog>';
      await load(under(className, dialog), { styles, script: '' });
      return Math.round((await boxOf(page.locator('.ModalDialog'))).bottom) === 700;
    };
    const [off, on] = [false, true].map((value) =>
      serveCss(server, configured(entry, `$modal-enable-uniform-dialog: ${value}`), `/${value}.css`),
    );
    expect(await isDocked(off, '')).toBe(true);
    expect(await isDocked(off, 'x-feature-modal-enable-uniform-dialog')).toBe(false);
    expect(await isDocked(on, '')).toBe(false);
  });

  test(`tooltip-enable-data-placement picks attribute or class in the ${build} build`, async ({
    page,
    load,
    server,
  }) => {
    const sideOf = async (styles, className) => {
      const tooltip = '<span class="Tooltip Tooltip--right" data-placement="top">Text</span>';
      await load(under(className, `<span class="TooltipWrapper">Anchor${tooltip}</span>`), { styles, script: '' });
      const [anchor, box] = [await boxOf(page.locator('.TooltipWrapper')), await boxOf(page.locator('.Tooltip'))];
      return (box.bottom <= anchor.top && 'top') || (box.left >= anchor.right && 'right');
    };
    const [off, on] = [false, true].map((value) =>
      serveCss(server, configured(entry, `$tooltip-enable-data-placement: ${value}`), `/${value}.css`),
    );
    expect(await sideOf(on, '')).toBe('top');
    expect(await sideOf(off, '')).toBe('right');
    expect(await sideOf(off, 'x-feature-tooltip-enable-data-placement')).toBe('top');
  });
}
