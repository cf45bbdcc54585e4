// The same admin table in each library's documented markup, and the least markup of each of Oriel's plugins.
import { repeat } from './measures.js';

const ICON = '<svg width="16" height="16" viewBox="0 0 24 24" aria-hidden="true"><path d="M4 12h16"/></svg>';

type Cells = Record<'checkbox' | 'badge' | 'tooltip', string> & { menu: (id: number) => string };

const tableOf =
  (className: string, { checkbox, badge, tooltip, menu }: Cells) =>
  (size: number): string =>
    `<table class="${className}"><tbody>${repeat(
      size,
      (id) => `<tr><td><input type="checkbox" class="${checkbox}" aria-label="Select"></td>
        <td><a href="/invoices/${id}">Invoice ${id}</a></td><td><span class="${badge}">Paid</span></td>
        <td>${tooltip}</td><td>${menu(id)}</td></tr>`,
    )}</tbody></table>`;

const orielMenu = (id: number): string =>
  `<button type="button" class="Button Button--small" data-x-toggle="menu" data-x-target="#menu-${id}">More</button>
  <div id="menu-${id}" class="Menu" popover><div class="MenuContent"><a class="MenuItem" href="/edit/${id}">Edit</a>
  <button class="MenuItem MenuItem--danger" data-x-confirm="Delete?">Delete</button></div></div>`;

export const MENU = orielMenu(0);

/** As Rails' `collection_check_boxes` prints them. */
export const choicesInOneRow = (count: number): string =>
  `<form class="Form"><div>${repeat(count, (id) => `<input type="checkbox" id="c${id}"><label for="c${id}">Choice ${id}</label>`)}</div></form>`;

export const ADMIN_TABLES = {
  oriel: tableOf('Table', {
    checkbox: 'Checkbox',
    badge: 'Badge Badge--success',
    tooltip: `<button type="button" class="Button Button--tertiary Button--square Button--small" aria-label="Send" data-x-tooltip="Send">${ICON}</button>`,
    menu: orielMenu,
  }),
  bootstrap: tableOf('table', {
    checkbox: 'form-check-input',
    badge: 'badge text-bg-success',
    tooltip: `<button type="button" class="btn btn-light btn-sm" aria-label="Send" data-bs-toggle="tooltip" data-bs-title="Send">${ICON}</button>`,
    menu: (
      id,
    ) => `<div class="dropdown"><button type="button" class="btn btn-light btn-sm" data-bs-toggle="dropdown" aria-expanded="false">More</button>
      <ul class="dropdown-menu"><li><a class="dropdown-item" href="/edit/${id}">Edit</a></li>
      <li><button class="dropdown-item text-danger" data-confirm="Delete?">Delete</button></li></ul></div>`,
  }),
  basecoat: tableOf('table', {
    checkbox: 'input',
    badge: 'badge',
    tooltip: `<button type="button" class="btn" data-variant="ghost" data-size="icon-sm" aria-label="Send" data-tooltip="Send">${ICON}</button>`,
    menu: (
      id,
    ) => `<div class="dropdown-menu"><button type="button" class="btn" data-variant="outline" data-size="sm" aria-haspopup="menu" aria-expanded="false">More</button>
      <div data-popover aria-hidden="true"><div role="menu"><a role="menuitem" href="/edit/${id}">Edit</a>
      <button role="menuitem" data-confirm="Delete?">Delete</button></div></div></div>`,
  }),
};

const field = (id: number, control: string): string => `<p><label for="f${id}">Field</label>${control}</p>`;
const trigger = (name: string, id: number): string =>
  `<button type="button" data-x-toggle="${name}" data-x-target="#t${id}">Go</button>`;

export const PLUGIN_MARKUP = {
  Autocomplete: (id) =>
    field(
      id,
      `<input id="f${id}" class="Input" list="l${id}" data-x-toggle="autocomplete"><datalist id="l${id}"></datalist>`,
    ),
  Collapse: (id) => `${trigger('collapse', id)}<p id="t${id}">Text</p>`,
  Copy: (id) => `<p><code id="t${id}">Text</code>${trigger('copy', id)}</p>`,
  DatePicker: (id) => field(id, `<input id="f${id}" type="date" class="Input" data-x-toggle="datePicker">`),
  Describes: (id) => `${field(id, `<input id="f${id}">`)}<p data-x-describes="#f${id}">Hint</p>`,
  Enhance: (id) => field(id, `<input id="f${id}" type="${id % 2 ? 'date' : 'password'}">`),
  FileDrop: (id) => `<div class="FileDrop"><input id="f${id}" type="file" aria-label="File"></div>`,
  Form: (id) => field(id, `<input id="f${id}" required><span class="helptext">Hint</span>`),
  Guards: (id) => field(id, `<input id="f${id}" name="field${id}">`),
  Hotkey: (id) => `<p><button type="button" data-x-hotkey="alt+${id % 10}">Go</button></p>`,
  Menu: orielMenu,
  Modal: (id) =>
    `${trigger('modal', id)}<dialog id="t${id}" class="Modal"><div class="ModalDialog">Text</div></dialog>`,
  Password: (id) => field(id, `<toggle-password><input id="f${id}" type="password"></toggle-password>`),
  Popover: (id) => `${trigger('popover', id)}<div id="t${id}" class="Popover" popover>Text</div>`,
  Repeater: (id) =>
    `<div class="RepeaterRow">${field(id, `<input id="f${id}" name="rows[${id}]">`)}<button type="button" data-x-dismiss="repeater">Remove</button></div>`,
  ScrollView: () =>
    '<div class="ScrollView" data-x-toggle="scrollView"><div class="ScrollView__viewport"><p>Text</p></div></div>',
  Select: (id) =>
    field(id, `<select id="f${id}" class="Select" data-x-toggle="select"><option>One<option>Two</select>`),
  'Select with chips': (id) =>
    field(
      id,
      `<select id="f${id}" multiple data-x-toggle="select" data-x-chips><option selected>One<option>Two</select>`,
    ),
  Tabs: (id) => `<div class="Tabs">${trigger('tabs', id)}</div><div id="t${id}" class="TabsPane">Text</div>`,
  Toast: () => '<div class="Toast" data-x-duration="0">Saved</div>',
  Tooltip: (id) => `<p><button id="f${id}" data-x-tooltip="Edit">${ICON}</button></p>`,
} satisfies Record<string, (id: number) => string>;
