import { type Instances } from '../../core/instances.js';
import type { Plugin } from '../../core/plugin.js';
import { type ModalOptions, schema } from './options.js';
import type { ModalApi } from './types.js';
export declare const Modal: Plugin & Instances<typeof schema, ModalApi, ModalOptions>;
