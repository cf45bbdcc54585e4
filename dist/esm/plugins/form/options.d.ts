import { type Option, type Options } from '../../core/options.js';
export declare const schema: {
    /** What a server calls its messages, beside the names that the stylesheet knows. */
    errors: Option<string>;
    leadingErrors: Option<string>;
    help: Option<string>;
    summaryItem: Option<string>;
    summaryRowItem: Option<string>;
    tabMessage: Option<string>;
};
export type FormOptions = Options<typeof schema>;
