import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare const contentSchema: {
    open: import("../../../core/options.js").Option<boolean>;
    removeOnClose: import("../../../core/options.js").Option<boolean>;
};
declare module '../options.js' {
    interface ModalOptions extends Omit<Options<typeof contentSchema>, 'open'> {
    }
}
/** Modals and content that come and go: `open`, `remove-on-close` and `<template>`. */
export declare const ModalContent: Plugin;
export {};
