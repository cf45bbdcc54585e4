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

/** For each chunk: the markup that needs it, and the elements whose clicks must wait for it. */
export const MARKUP: Record<string, [present: string, clicked?: string]> = {
  alert: [triggersOf('alert'), triggersOf('alert')],
  describes: ['[data-x-describes]'],
  menu: [`.Menu:not([data-x-generated]),${triggersOf('menu')}`, triggersOf('menu')],
  modal: [`.Modal,${triggersOf('modal')}`, MODAL_TRIGGERS],
  'modal-add-ons': [
    `.Modal:is(${MODAL_OPTIONS.map((name) => `[data-x-${name}]`)}),.Modal template,.Modal [href^="#"]:not(use),[data-x-confirm]`,
    `${MODAL_TRIGGERS},[data-x-confirm]:not(form)`,
  ],
  'modal-form': ['.Modal[aria-busy],[data-x-primary],[commandfor]', MODAL_TRIGGERS],
  password: [`toggle-password,${triggersOf('password')}`, triggersOf('password')],
  popover: [triggersOf('popover'), triggersOf('popover')],
  'scroll-view': ['[data-x-toggle=scrollView i]'],
  select: [triggersOf('select')],
  'skip-link': ['.SkipLink', '.SkipLink'],
  tabs: [triggersOf('tabs'), triggersOf('tabs')],
  theme: [triggersOf('theme'), triggersOf('theme')],
  toast: ['.Toast', triggersOf('toast')],
  tooltip: [`.Tooltip,[data-x-tooltip],${triggersOf('tooltip')}`, triggersOf('tooltip')],
};

/** The attributes whose arrival on an element can make a chunk needed. */
export const ATTRIBUTES = [
  'aria-busy',
  ...['toggle', 'dismiss', 'tooltip', 'describes', 'confirm', 'primary', ...MODAL_OPTIONS].map(
    (name) => `data-x-${name}`,
  ),
];
