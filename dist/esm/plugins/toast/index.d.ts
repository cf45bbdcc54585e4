export type { ToastOptions } from './options.js';
export { Toast, toast } from './toast.js';
