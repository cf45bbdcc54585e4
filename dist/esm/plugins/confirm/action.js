import { attributesOf, FORGERY_TOKENS, identityOf, rowOf } from "../../behaviors/actions/identity.js";
import { valuesOf } from "../../behaviors/fields/values.js";
import { isConnected, matches, queryAll, queryEvery, rootOf, textOf } from "../../core/dom.js";
import { controlsOf, SUBMITTERS } from "../../core/forms.js";
function formOf(element) {
  if (element instanceof HTMLFormElement) return element;
  return element instanceof HTMLButtonElement || element instanceof HTMLInputElement ? element.form : null;
}
function fieldsAround(subject) {
  const form = formOf(subject);
  const row = rowOf(subject);
  const all = [...form ? controlsOf(form) : [], ...row ? queryEvery(row, "[name]") : []];
  return all.filter(
    (one) => matches(one, `:is(input,select,textarea)[name]:enabled:not(${FORGERY_TOKENS})`)
  );
}
function describe({ subject, submitter }) {
  return JSON.stringify([
    identityOf(subject),
    attributesOf(formOf(subject)),
    attributesOf(submitter),
    subject instanceof HTMLFormElement ? textOf(submitter) : textOf(subject),
    fieldsAround(subject).map((field) => [field.name, valuesOf(field)])
  ]);
}
function actionsOn(subject, hasSubmitter) {
  if (!hasSubmitter || !(subject instanceof HTMLFormElement)) return [{ subject, submitter: null }];
  const buttons = controlsOf(subject).filter((one) => matches(one, SUBMITTERS));
  return buttons.map((submitter) => ({ subject, submitter }));
}
function rememberAction(original) {
  const { subject, submitter } = original;
  const root = rootOf(subject);
  const description = describe(original);
  const attributes = attributesOf(subject).join();
  const fits = (action) => describe(action) === description;
  return () => {
    const isPresent = isConnected(subject) && (!submitter || formOf(submitter) === subject);
    if (isPresent && fits(original)) return original;
    const twins = queryAll(root, "form,[data-x-confirm]").filter((one) => attributesOf(one).join() === attributes).flatMap((one) => actionsOn(one, submitter !== null)).filter(fits);
    return twins.length === 1 ? twins[0] : void 0;
  };
}
export {
  formOf,
  rememberAction
};
//# sourceMappingURL=action.js.map
