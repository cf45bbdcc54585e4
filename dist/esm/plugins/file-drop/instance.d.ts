export declare const DROPS = ".FileDrop";
export declare const schema: {
    maxSize: import("../../core/options.js").Option<number>;
    removeLabel: import("../../core/options.js").Option<string>;
    addedMessage: import("../../core/options.js").Option<string>;
    typeMessage: import("../../core/options.js").Option<string>;
    sizeMessage: import("../../core/options.js").Option<string>;
    countMessage: import("../../core/options.js").Option<string>;
};
export declare function inputOf(drop: HTMLElement): HTMLInputElement | null;
export declare const drops: import("../../core/instances.js").Instances<{
    maxSize: import("../../core/options.js").Option<number>;
    removeLabel: import("../../core/options.js").Option<string>;
    addedMessage: import("../../core/options.js").Option<string>;
    typeMessage: import("../../core/options.js").Option<string>;
    sizeMessage: import("../../core/options.js").Option<string>;
    countMessage: import("../../core/options.js").Option<string>;
}, {
    take: (input: HTMLInputElement, offered: File[]) => void;
    follow: () => void;
    isInStep: (input: HTMLInputElement) => boolean;
    clear: (input: HTMLInputElement) => void;
    noteSent: () => true;
}, import("../../core/options.js").Options<{
    maxSize: import("../../core/options.js").Option<number>;
    removeLabel: import("../../core/options.js").Option<string>;
    addedMessage: import("../../core/options.js").Option<string>;
    typeMessage: import("../../core/options.js").Option<string>;
    sizeMessage: import("../../core/options.js").Option<string>;
    countMessage: import("../../core/options.js").Option<string>;
}>>;
