export declare const schema: {
    placeholder: import("../../core/options.js").Option<string>;
    count: import("../../core/options.js").Option<string>;
    max: import("../../core/options.js").Option<number>;
    removedMessage: import("../../core/options.js").Option<string>;
    keptMessage: import("../../core/options.js").Option<string>;
};
export declare const lists: import("../../core/instances.js").Instances<{
    placeholder: import("../../core/options.js").Option<string>;
    count: import("../../core/options.js").Option<string>;
    max: import("../../core/options.js").Option<number>;
    removedMessage: import("../../core/options.js").Option<string>;
    keptMessage: import("../../core/options.js").Option<string>;
}, {
    add: () => void;
    remove: (row: HTMLElement) => void;
    canRemove: (row: HTMLElement) => boolean;
    isFull: () => boolean;
    showMark: (row: HTMLElement, shouldDelete: boolean) => void;
    forget: () => void;
    reset: () => void;
    coverRows: () => void;
}, import("../../core/options.js").Options<{
    placeholder: import("../../core/options.js").Option<string>;
    count: import("../../core/options.js").Option<string>;
    max: import("../../core/options.js").Option<number>;
    removedMessage: import("../../core/options.js").Option<string>;
    keptMessage: import("../../core/options.js").Option<string>;
}>>;
