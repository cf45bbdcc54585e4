import { createElement } from '../../core/dom.js';

export const createPart = (name: string, ...children: (Node | string)[]): HTMLElement =>
  createElement('div', { class: name }, ...children);

export const createBack = (label: string): HTMLElement =>
  createElement('button', {
    type: 'button',
    class: 'Button Button--tertiary Button--square MenuBack',
    'aria-label': label,
  });

export const createTitle = (title: string): HTMLElement =>
  createElement('span', { class: 'MenuHeader__title', 'data-oriel-generated': true }, title);
