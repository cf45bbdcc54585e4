import { defineInstances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { createSelect } from './instance.js';
import { schema } from './options.js';

const selects = defineInstances('select', 'select', schema, createSelect);

let isWatching: boolean;

/** Setting these properties fires no event and changes no attribute. One wrapper spares one on each option. */
const watchSetter = ({ prototype }: typeof HTMLElement, name: string): void => {
  const setter = Object.getOwnPropertyDescriptor(prototype, name)?.set;
  Object.defineProperty(prototype, name, {
    set(this: HTMLElement, value: unknown) {
      setter?.call(this, value);
      selects.getInstance(this.closest('select'))?.sync();
    },
  });
};

export const Select: Plugin & typeof selects = {
  ...selects,
  connect: {
    '[data-x-toggle=select]'(select: HTMLElement) {
      selects.getOrCreateInstance(select);
      if (isWatching) return;
      isWatching = true;
      watchSetter(HTMLSelectElement, 'value');
      watchSetter(HTMLSelectElement, 'selectedIndex');
      watchSetter(HTMLOptionElement, 'selected');
    },
  },
};
