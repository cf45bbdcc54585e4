import { query } from '../../core/dom.js';
import { type Option, type Options, words } from '../../core/options.js';

const selector: Option<string> = {
  fallback: '',
  allowed: 'a CSS selector',
  parse(text) {
    // Throws for a wrong one, which is how an option is refused.
    if (text !== '') query(new DocumentFragment(), text);
    return text;
  },
};

export const schema = {
  /** What a server calls its messages, beside the names that the stylesheet knows. */
  errors: selector,
  leadingErrors: selector,
  help: selector,
  summaryItem: words('{label}: {message}'),
  summaryRowItem: words('Row {number}, {item}'),
  tabMessage: words('Has errors'),
};

export type FormOptions = Options<typeof schema>;
