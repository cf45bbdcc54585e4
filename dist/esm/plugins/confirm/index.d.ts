export { Confirm } from './confirm.js';
export { confirm, type ConfirmOptions } from './dialog.js';
