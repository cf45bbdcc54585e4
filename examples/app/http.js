/** One value of a query or form as trimmed text. A repeated or missing name gives an empty string. */
export const textOf = (values, name) => (typeof values?.[name] === 'string' ? values[name].trim() : '');

/** Every distinct value of a name that may be repeated. */
export const textsOf = (values, name) =>
  [...new Set([values?.[name] ?? []].flat().map((value) => String(value).trim()))].filter((text) => text !== '');

export const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

export const isHtmx = (request) => request.get('HX-Request') === 'true';

/** Loads another page in full. htmx would follow a plain redirect and swap in what it finds there. */
export function leaveFor(address, request, response) {
  if (isHtmx(request)) response.set('HX-Redirect', address).end();
  else response.redirect(303, address);
}
