import { type Options } from '../../../core/options.js';
import type { Plugin } from '../../../core/plugin.js';
declare module '../options.js' {
    interface ModalOptions extends Omit<Options<typeof schema>, 'open'> {
    }
}
/** Modals and content that come and go: `open`, `remove-on-close` and `<template>`. */
export declare const ModalContent: Plugin;
