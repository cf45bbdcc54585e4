import { number, type Options, words } from '../../core/options.js';

export const schema = {
  /** In milliseconds; 0 keeps the toast until it is dismissed. */
  duration: number(6000),
  closeLabel: words('Dismiss'),
};

export interface ToastOptions extends Partial<Options<typeof schema>> {
  tone?: 'informative' | 'success' | 'warning' | 'danger';
  title?: string;
}
