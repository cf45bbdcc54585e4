/** How each library is linked, and its markup for the same work. */
export interface Library {
  name: string;
  styles: string[];
  script: string;
  tooltip: string;
  /** What a page must run for tooltips inside `scope`, and what shows the one on `element`. */
  initTooltips?: string;
  showTooltip?: string;
  /** A trigger `#open` and a dialog whose content is `#content`. */
  modal: string;
  /** Entry points for bundling one plugin alone. */
  parts?: Record<'Modal' | 'Tooltip' | 'Menu', string>;
}

export const PEERS = 'scripts/bench/peers/node_modules';

const CONTENT = '<div id="content"><h2>Rename</h2><input aria-label="Name"><button>Save</button></div>';

export const BARE_MODAL = `<button id="open" onclick="dialog.showModal()">Open</button><dialog id="dialog">${CONTENT}</dialog>`;

const partsOf = (modal: string, tooltip: string, menu: string, entry: (name: string) => string): Library['parts'] => ({
  Modal: entry(modal),
  Tooltip: entry(tooltip),
  Menu: entry(menu),
});

export const oriel: Library = {
  name: 'Oriel',
  styles: ['dist/oriel.min.css'],
  script: 'dist/oriel.min.js',
  tooltip: '<button class="Button" data-x-tooltip="A hint">Item</button>',
  showTooltip: 'Oriel.Tooltip.getOrCreateInstance(element).show()',
  modal: `<button id="open" data-x-toggle="modal" data-x-target="#dialog">Open</button>
    <dialog id="dialog" class="Modal"><div class="ModalDialog"><div class="ModalBody">${CONTENT}</div></div></dialog>`,
  parts: partsOf(
    'Modal',
    'Tooltip',
    'Menu',
    (name) => `import { start, ${name} } from '../../../dist/esm/index.js'; start([${name}]);`,
  ),
};

export const bootstrap: Library = {
  name: 'Bootstrap',
  styles: [`${PEERS}/bootstrap/dist/css/bootstrap.min.css`],
  script: `${PEERS}/bootstrap/dist/js/bootstrap.bundle.min.js`,
  tooltip: '<button class="btn btn-light" data-bs-toggle="tooltip" data-bs-title="A hint">Item</button>',
  initTooltips: `scope.querySelectorAll('[data-bs-toggle=tooltip]').forEach((element) => new bootstrap.Tooltip(element))`,
  modal: `<button id="open" data-bs-toggle="modal" data-bs-target="#dialog">Open</button>
      <div id="dialog" class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">${CONTENT}</div></div></div>`,
  parts: partsOf('modal', 'tooltip', 'dropdown', (name) => `export { default } from 'bootstrap/js/src/${name}.js';`),
};

export const libraries: Library[] = [
  oriel,
  bootstrap,
  {
    name: 'UIkit',
    styles: [`${PEERS}/uikit/dist/css/uikit.min.css`],
    script: `${PEERS}/uikit/dist/js/uikit.min.js`,
    tooltip: '<button class="uk-button uk-button-default" uk-tooltip="A hint">Item</button>',
    modal: `<button id="open" uk-toggle="target: #dialog">Open</button>
      <div id="dialog" uk-modal><div class="uk-modal-dialog uk-modal-body">${CONTENT}</div></div>`,
  },
  {
    name: 'Designsystemet',
    styles: ['theme/designsystemet.css', 'src/index.css'].map(
      (file) => `${PEERS}/@digdir/designsystemet-css/dist/${file}`,
    ),
    script: `${PEERS}/@digdir/designsystemet-web/dist/umd/index.js`,
    tooltip: '<button class="ds-button" data-tooltip="A hint">Item</button>',
    modal: `<button id="open" command="show-modal" commandfor="dialog">Open</button><dialog id="dialog" class="ds-dialog">${CONTENT}</dialog>`,
    parts: partsOf('dialog', 'tooltip', 'popover', (name) => `import '@digdir/designsystemet-web/${name}';`),
  },
];

/** Only its stylesheet is timed. */
export const basecoat = {
  name: 'Basecoat',
  styles: [`${PEERS}/basecoat-css/dist/basecoat.cdn.min.css`],
  script: `${PEERS}/basecoat-css/dist/js/all.min.js`,
};

export const flatpickr = {
  styles: [`${PEERS}/flatpickr/dist/flatpickr.min.css`],
  script: `${PEERS}/flatpickr/dist/flatpickr.min.js`,
};

export const sweetAlert = {
  styles: [`${PEERS}/sweetalert2/dist/sweetalert2.min.css`],
  script: `${PEERS}/sweetalert2/dist/sweetalert2.min.js`,
};

export const tomSelect = {
  name: 'Tom Select',
  styles: [`${PEERS}/tom-select/dist/css/tom-select.min.css`],
  script: `${PEERS}/tom-select/dist/js/tom-select.complete.min.js`,
};
