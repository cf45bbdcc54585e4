import { type Options } from '../../core/options.js';
/** More than this at once are refused unseen, unless `max-files` asks for more. */
export declare const MOST_FILES = 1000;
export declare const schema: {
    maxSize: import("../../core/options.js").Option<number>;
    maxFiles: import("../../core/options.js").Option<number>;
    previews: import("../../core/options.js").Option<boolean>;
    prompt: import("../../core/options.js").Option<string>;
    multiplePrompt: import("../../core/options.js").Option<string>;
    removeLabel: import("../../core/options.js").Option<string>;
    addedMessage: import("../../core/options.js").Option<string>;
    addedManyMessage: import("../../core/options.js").Option<string>;
    typeMessage: import("../../core/options.js").Option<string>;
    sizeMessage: import("../../core/options.js").Option<string>;
    countMessage: import("../../core/options.js").Option<string>;
    maxFilesMessage: import("../../core/options.js").Option<string>;
    folderMessage: import("../../core/options.js").Option<string>;
    moreMessage: import("../../core/options.js").Option<string>;
    tooManyMessage: import("../../core/options.js").Option<string>;
};
export type FileDropOptions = Options<typeof schema>;
export declare function mostAtOnce({ maxFiles }: FileDropOptions): number;
