export { Modal } from './modal.js';
export type { ModalOptions } from './options.js';
export type * from './types.js';
