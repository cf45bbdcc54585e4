import { type Attributes, createElement, setAttributes } from '../../core/dom.js';

const SVG = 'http://www.w3.org/2000/svg';

/** The sprite's `close`, from Lucide. */
export const CLOSE = 'M18 6 6 18M6 6l12 12';

function createSvg(attributes: Attributes, tag: 'path' | 'use', content: Attributes): SVGElement {
  const icon = document.createElementNS(SVG, 'svg');
  setAttributes(icon, { ...attributes, 'aria-hidden': true });
  setAttributes(icon.appendChild(document.createElementNS(SVG, tag)), content);
  return icon;
}

/** Drawn inline, as a script cannot know where the page keeps its sprite. */
export function createIcon(shape: string): SVGElement {
  return createSvg({ class: 'Icon', viewBox: '0 0 24 24' }, 'path', { d: shape });
}

export function createSpriteIcon(href: string, className: string): SVGElement {
  return createSvg({ class: `Icon ${className}` }, 'use', { href });
}

export function createIconButton(shape: string, label: string, className = ''): HTMLButtonElement {
  const classes = `Button Button--tertiary Button--square ${className}`.trim();
  return createElement('button', { type: 'button', class: classes, 'aria-label': label }, createIcon(shape));
}
