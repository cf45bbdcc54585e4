import { type Options } from '../../core/options.js';
/** Read from the list, not from each tab. */
export declare const schema: {
    activation: import("../../core/options.js").Option<"manual" | "automatic">;
    hash: import("../../core/options.js").Option<boolean>;
};
export type TabsOptions = Options<typeof schema>;
