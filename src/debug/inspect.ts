import { closest, native, queryAll, type Root } from '../core/dom.js';
import { hiddenFocusable, unfocusableTooltip } from './checks/focus.js';
import { doubleLabel, duplicateTileLink, unnamedButton } from './checks/labels.js';
import { unknownAttribute, unknownClass, unknownPlugin } from './checks/names.js';
import { misplacedMenuPart, unclosableModal, unnamedDialog } from './checks/overlays.js';
import { duplicateId, missingTarget } from './checks/references.js';
import { droppedValue } from './checks/values.js';
import type { Check, KnownNames, Problem } from './problem.js';
import { styledIn } from './styled.js';

const CHECKS: Check[] = [
  unknownAttribute,
  unknownPlugin,
  unknownClass,
  missingTarget,
  duplicateId,
  unnamedDialog,
  unnamedButton,
  unclosableModal,
  hiddenFocusable,
  doubleLabel,
  unfocusableTooltip,
  duplicateTileLink,
  misplacedMenuPart,
  droppedValue,
];

/** `data-debug-ignore` turns the checks that it lists off for an element and its content; empty, all of them. */
function isIgnored(element: Element, check: string): boolean {
  return closest(element, `[data-debug-ignore=""],[data-debug-ignore~="${check}"]`) !== null;
}

/** A root and the open shadow roots in it, to any depth. */
export function rootsIn(root: Root): Root[] {
  const inner = queryAll(root, '*').flatMap((element) => native(element).shadowRoot ?? []);
  return [root, ...inner.flatMap(rootsIn)];
}

export function inspect(root: Root, known: KnownNames): Problem[] {
  const page = { root, known, isStyled: styledIn(root) };
  return CHECKS.flatMap((check) =>
    queryAll(root, check.selector).flatMap((element) =>
      [check.inspect(element, page) ?? []]
        .flat()
        .filter(() => !isIgnored(element, check.name))
        .map((message) => ({ element, message: `${message} [${check.name}]` })),
    ),
  );
}
