/** Parses as an element in `language` would have it done. Returns the value, and the complaint if there is one. */
export function read(option, text, language = 'en') {
  let complaint;
  const value = option.parse(text.trim(), { language: () => language, complain: (cause) => (complaint ??= cause) });
  return complaint === undefined ? { value } : { value, complaint };
}
