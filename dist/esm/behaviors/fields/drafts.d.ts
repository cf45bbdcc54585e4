import type { Values } from './values.js';
/** What was saved, by the form whose draft is with the server. */
export declare const drafts: Map<HTMLElement, Values>;
export declare function takeDraftFor(form: HTMLElement): Values | undefined;
/** Whatever takes this form's place is another form, and not its draft printed anew. */
export declare function abandon(form: HTMLElement): void;
