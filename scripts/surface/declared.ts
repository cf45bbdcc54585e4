// What cannot be read from the built files.

/** Public classes that need no rule: they spell out a default, or name a part that its parent styles. */
export const UNSTYLED_CLASSES = [
  'Button--medium',
  'Button--secondary',
  'MenuHeader__start',
  'Modal--center',
  'ModalDialog--scrollable',
  'ModalDialog--small',
  'ModalFooter--right',
  'x-feature-tooltip-enable-data-placement',
  'x-scope',
];

/** Attributes whose names the scripts put together at run time. */
export const COMPUTED_ATTRIBUTES = ['data-x-config'];

/** Likewise, the values of triggers. */
export const COMPUTED_TRIGGERS = {
  'data-x-toggle': ['menu', 'popover'],
  'data-x-dismiss': ['alert', 'menu', 'popover', 'toast', 'tooltip'],
};

/** Attributes that the scripts write for their own use. They may appear on a page, but are no promise. */
export const PRIVATE_ATTRIBUTES = [
  'data-oriel-current',
  'data-oriel-generated',
  'data-oriel-named',
  'data-x-opened',
  'data-oriel-replaced',
  'data-oriel-shown',
  'data-oriel-side',
];
