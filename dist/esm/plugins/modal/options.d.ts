import { type Options } from '../../core/options.js';
export declare const schema: {
    closeOnBackdropClick: import("../../core/options.js").Option<boolean>;
    backdropCloseDisabled: import("../../core/options.js").Option<boolean>;
    closeOnEscape: import("../../core/options.js").Option<boolean>;
};
export type ReadOptions = () => Options<typeof schema>;
/** The options of Modal. Each add-on merges its own in. */
export interface ModalOptions extends Options<typeof schema> {
}
