const triggersOf = (plugin: string): string => `[data-x-toggle=${plugin}],[data-x-dismiss=${plugin}]`;

const MODAL_TRIGGERS = `${triggersOf('modal')},[commandfor]`;
const MODAL_OPTIONS = [
  'config',
  'initial-focus',
  'return-focus',
  'open',
  'remove-on-close',
  'history',
  'confirm-close',
  'draggable',
];

export interface Markup {
  /** What needs the chunk. */
  present: string;
  /** The elements whose clicks must wait for it. */
  clicked?: string;
}

/** A plugin that its triggers need, and whatever else is listed. */
const triggered = (plugin: string, ...others: string[]): Markup => ({
  present: [triggersOf(plugin), ...others].join(),
  clicked: triggersOf(plugin),
});

/** The markup of each chunk. */
export const MARKUP: Record<string, Markup> = {
  alert: triggered('alert'),
  describes: { present: '[data-x-describes]' },
  menu: triggered('menu', '.Menu:not([data-oriel-generated])'),
  modal: { ...triggered('modal', '.Modal'), clicked: MODAL_TRIGGERS },
  'modal-add-ons': {
    present: `.Modal:is(${MODAL_OPTIONS.map((name) => `[data-x-${name}]`)}),.Modal template,.Modal [href^="#"]:not(use),[data-x-confirm]`,
    clicked: `${MODAL_TRIGGERS},[data-x-confirm]:not(form)`,
  },
  'modal-form': { present: '.Modal[aria-busy],[data-x-primary],[commandfor]', clicked: MODAL_TRIGGERS },
  password: triggered('password', 'toggle-password'),
  popover: triggered('popover'),
  'scroll-view': { present: '[data-x-toggle=scrollView i]' },
  select: { present: triggersOf('select') },
  'skip-link': { present: '.SkipLink', clicked: '.SkipLink' },
  tabs: triggered('tabs'),
  theme: triggered('theme'),
  toast: triggered('toast', '.Toast'),
  tooltip: triggered('tooltip', '.Tooltip,[data-x-tooltip]'),
};

/** The attributes whose arrival on an element can make a chunk needed. */
export const ATTRIBUTES = [
  'aria-busy',
  ...['toggle', 'dismiss', 'tooltip', 'describes', 'confirm', 'primary', ...MODAL_OPTIONS].map(
    (name) => `data-x-${name}`,
  ),
];
