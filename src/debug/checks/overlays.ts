import { queryAll } from '../../core/dom.js';
import { flag, readOptions } from '../../core/options.js';
import { isLabelled } from '../accessible-name.js';
import type { Check } from '../problem.js';

const closingSchema = {
  closeOnEscape: flag(true),
  closeOnBackdropClick: flag(true),
  backdropCloseDisabled: flag(false),
};

/** Controls that close a modal or leave its page. */
const EXITS =
  '[data-x-dismiss=modal],[command$=close],[data-x-primary],a[href]:not([href^="#"]),' +
  ':is(form *,[form]):is(button:not([type=button],[type=reset]),[type=submit],[type=image])';

/** A dialog's own parts, with those that its templates will render and without those of nested dialogs. */
const partsOf = (dialog: Element, selector: string): Element[] => {
  const own = <E extends Element>(of: string): E[] =>
    queryAll<E>(dialog, of).filter((part) => part.closest('dialog,[role$=dialog]') === dialog);
  return [
    ...own(selector),
    ...own<HTMLTemplateElement>('template').flatMap(({ content }) => queryAll(content, selector)),
  ];
};

/** A closed shell that the server or a script fills later. */
const isShell = (dialog: HTMLElement): boolean =>
  !dialog.matches('[open]') &&
  !dialog.textContent.trim() &&
  !partsOf(dialog, 'template,img,iframe,video,input,button')[0];

export const unnamedDialog: Check = {
  name: 'unnamed-dialog',
  selector: 'dialog,[role=dialog],[role=alertdialog]',
  inspect: (dialog) =>
    !isShell(dialog) &&
    !isLabelled(dialog) &&
    !(dialog.matches('.Modal') && partsOf(dialog, '.ModalHeader__title').some((title) => title.textContent.trim())) &&
    `This dialog has no name. Add ${dialog.matches('.Modal') ? 'a .ModalHeader__title' : 'aria-labelledby'} or aria-label.`,
};

export const unclosableModal: Check = {
  name: 'unclosable-modal',
  // A busy modal blocks on purpose.
  selector: 'dialog.Modal:not([aria-busy=true])',
  inspect(dialog) {
    if (isShell(dialog) || partsOf(dialog, EXITS)[0]) return;
    const options = readOptions('modal', closingSchema, dialog);
    const closedBy = dialog.getAttribute('closedby')?.toLowerCase() ?? 'any';
    const byKeyboard = options.closeOnEscape && closedBy !== 'none';
    const byPointer = options.closeOnBackdropClick && !options.backdropCloseDisabled && closedBy === 'any';
    if (byKeyboard && byPointer) return;
    const limit = byKeyboard ? ' without a keyboard' : byPointer ? ' by keyboard' : '';
    return `This modal cannot be closed${limit}. Add a button with data-x-dismiss="modal", or aria-busy="true" if it should block.`;
  },
};

export const misplacedMenuPart: Check = {
  name: 'misplaced-menu-part',
  selector: '.MenuContent :is(.MenuHeader,.MenuFooter)',
  inspect(part) {
    const [name, side] = part.matches('.MenuHeader') ? ['.MenuHeader', 'before'] : ['.MenuFooter', 'after'];
    return (
      part.closest('.MenuContent,.MenuLevel,.Menu')?.matches('.MenuContent') &&
      `A ${name} inside .MenuContent scrolls away and breaks the menu's roles. Move it ${side} .MenuContent.`
    );
  },
};
