// The pages of a first visit: the same content in each library's documented markup, linked as it recommends.
import { bootstrap, flatpickr, PEERS, tomSelect } from './libraries.js';
import { ADMIN_TABLES } from './markup.js';
import { repeat } from './measures.js';

export interface VisitedPage {
  styles: string[];
  scripts: string[];
  body: string;
  /** What the page must run once its scripts are there. */
  init?: string;
  /** An expression that is tried until it is true: the page answers. */
  answers: string;
}

const ROWS = 20;

const withoutQuestions = (html: string): string => html.replace(/ data-(x-)?confirm="Delete\?"/g, '');

/** Clicks the first menu's button, unless the menu already shows. */
const menuOpens = (trigger: string, menu: string): string =>
  `document.querySelector('${menu}') ?? (document.querySelector('${trigger}')?.click(), document.querySelector('${menu}'))`;

const ORIEL = { styles: ['dist/oriel.min.css'], scripts: ['dist/oriel.auto.js'] };

export const orielList: VisitedPage = {
  ...ORIEL,
  body: `<main class="Container"><h1>Invoices</h1>
    <button class="Button Button--primary" data-x-toggle="modal" data-x-target="#new">New invoice</button>
    ${withoutQuestions(ADMIN_TABLES.oriel(ROWS))}
    <dialog id="new" class="Modal"><form class="ModalDialog" method="dialog">
      <div class="ModalHeader"><h2 class="ModalHeader__title">New invoice</h2></div>
      <div class="ModalBody"><input class="Input" aria-label="Customer"></div>
      <div class="ModalFooter"><button class="Button Button--primary">Save</button></div></form></dialog></main>`,
  // Before the script, the button of a `popover` that it does not name does nothing.
  answers: menuOpens('[data-x-toggle=menu]', '.Menu:popover-open'),
};

export const bootstrapList: VisitedPage = {
  styles: bootstrap.styles,
  scripts: [bootstrap.script],
  body: `<main class="container"><h1>Invoices</h1>
    <button class="btn btn-primary" data-bs-toggle="modal" data-bs-target="#new">New invoice</button>
    ${withoutQuestions(ADMIN_TABLES.bootstrap(ROWS))}
    <div id="new" class="modal" tabindex="-1"><div class="modal-dialog"><form class="modal-content">
      <div class="modal-header"><h2 class="modal-title">New invoice</h2></div>
      <div class="modal-body"><input class="form-control" aria-label="Customer"></div>
      <div class="modal-footer"><button class="btn btn-primary">Save</button></div></form></div></div></main>`,
  init: bootstrap.initTooltips,
  answers: menuOpens('[data-bs-toggle=dropdown]', '.dropdown-menu.show'),
};

const options = (selected: number): string =>
  repeat(30, (index) => `<option value="${index}"${index < selected ? ' selected' : ''}>Person ${index}</option>`);

type Attributes = Record<'row' | 'label' | 'input' | 'select' | 'several' | 'date' | 'save' | 'remove', string>;

function fields(attributes: Attributes): string {
  const row = (id: string, control: string): string =>
    `<div ${attributes.row}><label for="${id}" ${attributes.label}>${id}</label>${control.replace(' ', ` id="${id}" name="${id}" `)}</div>`;
  return [
    row('Title', `<input ${attributes.input}>`),
    row('Owner', `<select ${attributes.select}>${options(1)}</select>`),
    row('Watchers', `<select multiple ${attributes.several}>${options(2)}</select>`),
    row('Due', `<input type="date" ${attributes.date}>`),
    row('Notes', `<textarea rows="4" ${attributes.input}></textarea>`),
    `<div><button ${attributes.save}>Save</button> <button ${attributes.remove}>Delete</button></div>`,
  ].join('');
}

export const orielForm: VisitedPage = {
  ...ORIEL,
  body: `<main class="Container"><h1>Task</h1><form class="Form" method="post">${fields({
    row: '',
    label: '',
    input: '',
    select: 'data-x-toggle="select" data-x-search',
    several: 'data-x-toggle="select" data-x-chips',
    date: 'data-x-toggle="datePicker"',
    save: 'class="Button Button--primary"',
    remove: 'class="Button" data-x-confirm="Delete?"',
  })}</form></main>`,
  // A pack's plugins have connected by the time that anything can see its names.
  answers: `['Form', 'Select', 'DatePicker', 'Confirm'].every((name) => window.Oriel?.[name]) && document.querySelector('.SelectTrigger')`,
};

export const bootstrapForm: VisitedPage = {
  styles: [...bootstrap.styles, `${PEERS}/tom-select/dist/css/tom-select.bootstrap5.min.css`, ...flatpickr.styles],
  scripts: [bootstrap.script, tomSelect.script, flatpickr.script, `${PEERS}/sweetalert2/dist/sweetalert2.all.min.js`],
  body: `<main class="container"><h1>Task</h1><form method="post">${fields({
    row: 'class="mb-3"',
    label: 'class="form-label"',
    input: 'class="form-control"',
    select: 'class="form-select"',
    several: 'class="form-select"',
    date: 'class="form-control"',
    save: 'class="btn btn-primary"',
    remove: 'class="btn btn-light"',
  })}</form></main>`,
  init: `for (const select of scope.querySelectorAll('select')) new TomSelect(select); flatpickr('#Due');`,
  answers: `window.Swal && document.querySelector('.ts-control') && document.querySelector('.flatpickr-input')`,
};
