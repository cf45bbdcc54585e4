// What exactly a question is about.
import { attributesOf, FORGERY_TOKENS, identityOf, rowOf } from '../../behaviors/actions/identity.js';
import { type Field, valuesOf } from '../../behaviors/fields/values.js';
import { isConnected, matches, queryAll, queryEvery, rootOf, textOf } from '../../core/dom.js';
import { controlsOf, SUBMITTERS } from '../../core/forms.js';

export interface Action {
  /** What was clicked; for a submit, the form. */
  subject: HTMLElement;
  submitter: HTMLElement | null;
}

export function formOf(element: Element): HTMLFormElement | null {
  if (element instanceof HTMLFormElement) return element;
  return element instanceof HTMLButtonElement || element instanceof HTMLInputElement ? element.form : null;
}

/** The fields of the subject's form, and those of its row, which a library can include. */
function fieldsAround(subject: HTMLElement): Field[] {
  const form = formOf(subject);
  const row = rowOf(subject);
  const all = [...(form ? controlsOf(form) : []), ...(row ? queryEvery(row, '[name]') : [])];
  return all.filter((one): one is Field =>
    matches(one, `:is(input,select,textarea)[name]:enabled:not(${FORGERY_TOKENS})`),
  );
}

/** Equal for two actions only if they send the same: address, method, submitter, fields and question. */
function describe({ subject, submitter }: Action): string {
  return JSON.stringify([
    identityOf(subject),
    attributesOf(formOf(subject)),
    attributesOf(submitter),
    subject instanceof HTMLFormElement ? textOf(submitter) : textOf(subject),
    fieldsAround(subject).map((field) => [field.name, valuesOf(field)]),
  ]);
}

function actionsOn(subject: HTMLElement, hasSubmitter: boolean): Action[] {
  if (!hasSubmitter || !(subject instanceof HTMLFormElement)) return [{ subject, submitter: null }];
  const buttons = controlsOf(subject).filter((one) => matches(one, SUBMITTERS));
  return buttons.map((submitter) => ({ subject, submitter }));
}

/** Notes an action. The result finds it again: the original if it is unchanged, else the only one that is like it. */
export function rememberAction(original: Action): () => Action | undefined {
  const { subject, submitter } = original;
  const root = rootOf(subject);
  const description = describe(original);
  const attributes = attributesOf(subject).join();
  const fits = (action: Action): boolean => describe(action) === description;
  return () => {
    const isPresent = isConnected(subject) && (!submitter || formOf(submitter) === subject);
    if (isPresent && fits(original)) return original;
    const twins = queryAll(root, 'form,[data-x-confirm]')
      .filter((one) => attributesOf(one).join() === attributes)
      .flatMap((one) => actionsOn(one, submitter !== null))
      .filter(fits);
    return twins.length === 1 ? twins[0] : undefined;
  };
}
