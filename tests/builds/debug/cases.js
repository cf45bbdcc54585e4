// For each check: markup that it must report, where `@` marks the element to blame, and markup that it must accept.

const TITLE = '<h2 class="ModalHeader__title">Title</h2>';
const CLOSE = '<button data-x-dismiss="modal">Close</button>';
const ICON = '<svg aria-hidden="true"><title>Bin</title></svg>';
const LOCKED = 'data-x-close-on-escape="False" data-x-close-on-backdrop-click="0"';

const modal = (attributes, content = '') => `<dialog class="Modal" ${attributes}>${TITLE}${content}</dialog>`;
const toggled = (attributes) =>
  `<span data-x-toggle="tooltip" data-x-target="#tip" @>Word</span><span id="tip" class="Tooltip is-hidden" ${attributes}>Tip</span>`;
const menu = (content) => `<div class="Menu" popover>${content}</div>`;

export const CASES = {
  'unknown-attribute': {
    wrong: [
      ['<p @ data-x-tagret="#a"></p>', 'data-x-tagret is not an Oriel attribute. The nearest is data-x-target.'],
      ['<p @ data-x-closeOnEscape></p>', 'The nearest is data-x-close-on-escape.'],
    ],
    right: [
      '<p data-x-data="{}" data-x-on:click.prevent="go" data-x-cloak data-xyz></p>',
      '<p data-x-config="{}" data-oriel-side="top" data-x-enable-flipping></p>',
    ],
  },
  'unknown-plugin': {
    wrong: [
      ['<button @ data-x-toggle="Modal">Open</button>', 'The nearest is data-x-toggle="modal".'],
      ['<button @ data-x-dismiss="alret">Close</button>', 'The nearest is data-x-dismiss="alert".'],
      ['<button @ data-x-toggle="alert">Close</button>', 'data-x-toggle="alert" does nothing.'],
    ],
    right: [
      '<p class="Alert"><button data-x-dismiss="alert">Close</button></p>',
      '<select data-x-toggle="none"></select>',
    ],
  },
  'dropped-value': {
    wrong: [
      [
        '<input @ type="date" value="04.03.2027">',
        'dropped value="04.03.2027", so saving would erase it. Print it as 2027-03-04.',
      ],
      ['<input @ type="date" value="2027-03-04 00:00:00">', 'Print it as 2027-03-04.'],
      ['<input @ type="datetime-local" value="2027-03-04T09:30:00+01:00">', 'Print it as 2027-03-04T09:30.'],
      ['<input @ type="time" value="9:30 a.m.">', 'Print it as 09:30.'],
      ['<input @ type="number" value="12,50">', 'Print it as 1234.5.'],
    ],
    right: [
      '<input type="date" value="2027-03-04"><input type="date" value=""><input type="date">',
      '<input type="datetime-local" value="2027-03-04 09:30:00"><input type="number" value="12.50"><input value="04.03.2027">',
    ],
  },
  'unknown-class': {
    wrong: [
      ['<p @ class="Button Button--primry"></p>', 'The nearest is .Button--primary.'],
      ['<p @ class="ModalDialog--non-scrollable"></p>', 'The nearest is .ModalDialog--nonScrollable.'],
      ['<svg @ class="Alert__titel"></svg>', 'The nearest is .Alert__title.'],
    ],
    right: ['<p class="Button Button--medium Button--brand Invoice--paid card__title"></p>'],
  },
  'missing-target': {
    wrong: [
      ['<button @ data-x-toggle="modal" data-x-target="#renam">Go</button><p id="rename"></p>', 'id is "rename"'],
      ['<button @ data-x-toggle="modal" data-x-target="#a[">Go</button>', 'data-x-target="#a[" matches no element'],
      ['<button @ data-x-toggle="modal">Go</button>', 'Add data-x-target="#id".'],
      ['<a @ data-x-toggle="modal" href="#gone">Go</a>', '"gone" matches no element'],
      ['<a @ class="SkipLink" href="#gone">Skip</a>', '"gone" matches no element'],
      ['<button @ data-x-submenu="#gone">Go</button>', 'data-x-submenu="#gone"'],
      ['<button @ popovertarget="gone">Go</button>', 'popovertarget="gone"'],
      ['<p @ data-x-describes="#gone">Hint</p>', 'data-x-describes="#gone"'],
      ['<label @ for="gone">Name</label>', 'for="gone"'],
      ['<input @ aria-describedby="hint gone"><p id="hint"></p>', 'aria-describedby="gone"'],
    ],
    right: [
      `<button data-x-toggle="modal" data-x-target="#1:a[b]">Go</button>${modal('id="1:a[b]"')}`,
      `<button data-x-toggle="modal" data-x-target="main > dialog">Go</button>${modal('')}`,
      `<a data-x-toggle="modal" href="#m">Go</a>${modal('id="m"')}`,
    ],
  },
  'duplicate-id': {
    wrong: [['<p id="a"></p><p @ id="a"></p>', 'id="a" is already in use']],
    right: ['<form id="a"><input name="id"></form><template><p id="a"></p></template><p id=""></p><p id=""></p>'],
  },
  'unnamed-dialog': {
    wrong: [
      ['<dialog @ class="Modal"><h2>Title</h2></dialog>', 'Add a .ModalHeader__title or aria-label.'],
      [`<dialog @ class="Modal">Text${modal('')}</dialog>`, 'no name'],
      ['<div @ role="alertdialog" aria-label=" ">Text</div>', 'Add aria-labelledby or aria-label.'],
    ],
    right: [
      modal(''),
      '<dialog class="Modal" aria-label="Photo">Text</dialog>',
      '<dialog aria-labelledby="t"><h2 id="t">Title</h2></dialog>',
      `<dialog class="Modal"><template>${TITLE}</template></dialog>`,
      '<dialog class="Modal"><div class="ModalDialog"></div></dialog>',
    ],
  },
  'unnamed-button': {
    wrong: [
      [`<button @>${ICON}</button>`, '<span class="sr-only">'],
      ['<a @ class="Button" href="/"><img alt=""></a>', 'no name'],
      [`${modal('', '<button @><span hidden>Close</span></button>')}`, 'no name'],
    ],
    right: [
      `<button>${ICON}<span class="sr-only">Delete</span></button>`,
      `<button aria-label="Delete">${ICON}</button><button data-x-tooltip="Delete">${ICON}</button>`,
      '<button><img alt="Delete"></button><button><svg><title>Delete</title></svg></button>',
      '<label>Delete <button></button></label>',
    ],
  },
  'unclosable-modal': {
    wrong: [
      [modal(`@ ${LOCKED}`), 'cannot be closed. Add a button with data-x-dismiss="modal"'],
      [modal('@ closedby="none"', modal('', CLOSE)), 'cannot be closed.'],
      [modal('@ data-x-backdrop-close-disabled="true"'), 'cannot be closed without a keyboard.'],
      [modal(`@ data-x-config='{"closeOnEscape": false}'`), 'cannot be closed by keyboard.'],
    ],
    right: [
      modal(''),
      modal(LOCKED, CLOSE),
      modal(LOCKED, `<template>${CLOSE}</template>`),
      modal(LOCKED, '<form method="dialog"><button>Agree</button></form>'),
      modal(LOCKED, '<a href="/sign-in">Sign in again</a>'),
      modal(`${LOCKED} aria-busy="true"`),
    ],
  },
  'hidden-focusable': {
    wrong: [
      ['<div aria-hidden="true"><a @ href="/">Home</a></div>', 'use hidden or inert'],
      [modal('', '<input @ aria-hidden="true">'), 'takes the focus'],
    ],
    right: [
      '<div aria-hidden="true"><a href="/" tabindex="-1">Home</a><input disabled><input type="hidden"><a>Home</a></div>',
      '<div aria-hidden="true" class="d-none"><input></div><div aria-hidden="true" inert><input></div>',
      '<div aria-hidden="true" hidden="until-found"><input></div>',
      '<div aria-hidden="true" class="invisible"><input></div><div aria-hidden="false"><input></div>',
    ],
  },
  'double-label': {
    wrong: [['<button @ aria-label="Close"><span class="sr-only">Dismiss</span></button>', 'hidden text "Dismiss"']],
    right: ['<nav aria-label="Pages"><a href="/"><span class="sr-only">Page</span> 1</a></nav>'],
  },
  'unfocusable-tooltip': {
    wrong: [
      ['<span @ data-x-tooltip="Tip">Word</span>', 'add tabindex="0"'],
      ['<span @ class="TooltipTarget">Word</span><span class="Tooltip">Tip</span>', 'add tabindex="0"'],
      ['<button @ disabled data-x-tooltip="Tip">Save</button>', 'a wrapper with tabindex="0"'],
      [toggled(''), 'cannot reach its tooltip'],
    ],
    right: [
      '<span tabindex="0" data-x-tooltip="Tip"><button disabled>Save</button></span>',
      '<label data-x-tooltip="Tip">Name <input></label>',
      '<span class="TooltipWrapper">Word<span class="Tooltip">Always shown</span></span>',
      toggled('data-x-trigger="manual"'),
      toggled('data-x-trigger="click"'),
    ],
  },
  'duplicate-tile-link': {
    wrong: [['<div class="Tile"><a href="/a">Name</a><a @ href="./a">More</a></div>', '.Tile__target--covering']],
    right: [
      '<div class="Tile"><a href="/a">Name</a><a href="/a#reviews">Reviews</a></div><div class="Tile"><a href="/a">Name</a></div>',
      '<div class="Tile"><a href="/a">Name</a><a href="/a" aria-hidden="true" tabindex="-1"><img alt=""></a></div>',
    ],
  },
  'misplaced-menu-part': {
    wrong: [
      [menu('<div class="MenuContent"><div @ class="MenuHeader"></div></div>'), 'Move it before .MenuContent.'],
      [menu('<div class="MenuContent"><div @ class="MenuFooter"></div></div>'), 'Move it after .MenuContent.'],
    ],
    right: [
      menu('<div class="MenuHeader"></div><div class="MenuContent"></div>'),
      menu('<div class="MenuContent"><div class="MenuLevel"><div class="MenuHeader"></div></div></div>'),
    ],
  },
};
