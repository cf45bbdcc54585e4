// Forms in the shapes that servers print. Those of Django 6, Rails 6.1 and Laravel 8 run for real in tests/apps/stacks.

const errorlist = (text, id = '') => `<ul class="errorlist" ${id && `id="${id}"`}><li>${text}</li></ul>`;
const wrapped = (html) => `<div class="field_with_errors">${html}</div>`;

/** Each layout has these, so that one test reads them all. */
export const EXPECTED = {
  Name: { description: /^(?=.*too short)(?!.*Accept)/, isInvalid: true },
  City: { description: '', isInvalid: false },
  Terms: { description: /^(?=.*Accept)(?!.*too short)/, isInvalid: true },
};

export const LAYOUTS = {
  'errors before each row': `<input type="hidden" name="token">
    ${errorlist('It is too short.')}
    <p><label for="name">Name</label> <input id="name" name="name"> <span class="helptext">In full.</span></p>
    <p><label for="city">City</label> <input id="city" name="city" class="vTextField"></p>
    ${errorlist('Accept them.')}
    <p><label for="terms">Terms</label> <input id="terms" type="checkbox" name="terms"></p>`,

  'errors between label and control, as from Django 4.1': `
    <div><label for="name">Name</label><div class="helptext" id="help">In full.</div>
      ${errorlist('It is too short.', 'error')}<input id="name" name="name" aria-describedby="help"></div>
    <div><label for="city">City</label><input id="city" name="city"></div>
    <div><label for="terms">Terms</label>${errorlist('Accept them.')}<input id="terms" type="checkbox" name="terms"></div>`,

  'a summary and wrappers, as from Rails 7': `<input type="hidden" name="token">
    <div style="color: red"><h2>2 errors</h2><ul><li>Name is too short</li><li>Terms: Accept them</li></ul></div>
    <div>${wrapped('<label style="display: block" for="name">Name</label>')} ${wrapped('<input id="name" name="name">')}</div>
    <div><label style="display: block" for="city">City</label> <input id="city" name="city"></div>
    <div>${wrapped('<label style="display: block" for="terms">Terms</label>')}
      <input name="terms" type="hidden" value="0">${wrapped('<input id="terms" type="checkbox" name="terms">')}</div>`,

  'no rows': `<label for="name">Name</label><input id="name" name="name"><p class="Field__error">It is too short.</p>
    <label for="city">City</label><input id="city" name="city"><p class="Field__error"></p>
    <input id="terms" type="checkbox" name="terms"><label for="terms">Terms</label><p class="Field__error">Accept them.</p>`,

  'labels around controls': `<div><label>Name <input id="name" name="name"></label><p class="Field__error">It is too short.</p></div>
    <div><label>City <input id="city" name="city"></label></div>
    <div><label><input id="terms" type="checkbox" name="terms"> Terms</label><p class="Field__error">Accept them.</p></div>`,

  'classes for Bootstrap': `<div class="form-group"><label for="name">Name</label>
      <input id="name" name="name" class="form-control is-invalid"><div class="invalid-feedback">It is too short.</div></div>
    <div class="form-group"><label for="city">City</label><input id="city" name="city" class="form-control"></div>
    <div class="form-group"><input id="terms" type="checkbox" name="terms" class="is-invalid"> <label for="terms">Terms</label>
      <div class="invalid-feedback">Accept them.</div></div>`,
};

export const formOf = (content, attributes = '') =>
  `<form class="Form" ${attributes}>${content}<button type="submit">Save</button></form>`;

export const SUMMARY =
  '<div class="ErrorSummary"><h2 class="ErrorSummary__title">Problems</h2><ul class="ErrorSummary__list"></ul></div>';

export const row = (name, error = '', attributes = '') =>
  `<div><label for="${name}">${name}</label><input id="${name}" name="${name}" ${attributes}>
    ${error && `<p class="Field__error">${error}</p>`}</div>`;

/** Fields whose names hide members of their form. Playwright trips over the rest, which names.spec.js covers. */
export const AWKWARD_FIELDS = 'id name action method target elements submit reset remove append form'
  .split(' ')
  .map((name) => `<input type="hidden" name="${name}">`)
  .join('');
