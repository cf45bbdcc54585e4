import { attributeOf, closest, matches, queryAll, textOf } from '../../core/dom.js';
import { readOptions } from '../../core/options.js';
import { schema } from '../../plugins/modal/options.js';
import { isLabelled } from '../accessible-name.js';
import type { Check } from '../problem.js';

/** Controls that close a modal or leave its page. */
const EXITS =
  '[data-x-dismiss=modal],[command$=close],[data-x-primary],a[href]:not([href^="#"]),' +
  ':is(form *,[form]):is(button:not([type=button],[type=reset]),[type=submit],[type=image])';

/** A dialog's own parts, with those that its templates will render and without those of nested dialogs. */
function partsOf(dialog: Element, selector: string): Element[] {
  const own = <E extends Element>(of: string): E[] =>
    queryAll<E>(dialog, of).filter((part) => closest(part, 'dialog,[role$=dialog]') === dialog);
  return [
    ...own(selector),
    ...own<HTMLTemplateElement>('template').flatMap(({ content }) => queryAll(content, selector)),
  ];
}

/** A closed shell that the server or a script fills later. */
function isShell(dialog: HTMLElement): boolean {
  const hasContent = textOf(dialog) !== '' || partsOf(dialog, 'template,img,iframe,video,input,button').length > 0;
  return !matches(dialog, '[open]') && !hasContent;
}

export const unnamedDialog: Check = {
  name: 'unnamed-dialog',
  selector: 'dialog,[role=dialog],[role=alertdialog]',
  inspect(dialog) {
    const isModal = matches(dialog, '.Modal');
    const hasTitle = isModal && partsOf(dialog, '.ModalHeader__title').some((title) => textOf(title) !== '');
    if (isShell(dialog) || isLabelled(dialog) || hasTitle) return undefined;
    return `This dialog has no name. Add ${isModal ? 'a .ModalHeader__title' : 'aria-labelledby'} or aria-label.`;
  },
};

function missingExit(byKeyboard: boolean, byPointer: boolean): string {
  if (byKeyboard) return ' without a keyboard';
  return byPointer ? ' by keyboard' : '';
}

export const unclosableModal: Check = {
  name: 'unclosable-modal',
  // A busy modal blocks on purpose, and Oriel's own questions have their answers.
  selector: 'dialog.Modal:not([aria-busy=true],[data-oriel-generated] *)',
  inspect(dialog) {
    if (isShell(dialog) || partsOf(dialog, EXITS).length > 0) return undefined;
    const options = readOptions('modal', schema, dialog);
    const closedBy = attributeOf(dialog, 'closedby')?.toLowerCase() ?? 'any';
    const byKeyboard = options.closeOnEscape && closedBy !== 'none';
    const byPointer = options.closeOnBackdropClick && !options.backdropCloseDisabled && closedBy === 'any';
    if (byKeyboard && byPointer) return undefined;
    return `This modal cannot be closed${missingExit(byKeyboard, byPointer)}. Add a button with data-x-dismiss="modal", or aria-busy="true" if it should block.`;
  },
};

export const misplacedMenuPart: Check = {
  name: 'misplaced-menu-part',
  selector: '.MenuContent :is(.MenuHeader,.MenuFooter)',
  inspect(part) {
    if (!matches(closest(part, '.MenuContent,.MenuLevel,.Menu'), '.MenuContent')) return undefined;
    const [name, side] = matches(part, '.MenuHeader') ? ['.MenuHeader', 'before'] : ['.MenuFooter', 'after'];
    return `A ${name} inside .MenuContent scrolls away and breaks the menu's roles. Move it ${side} .MenuContent.`;
  },
};
