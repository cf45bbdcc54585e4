import type { Delegate } from '../../core/plugin.js';
import { hear } from '../../hosts/index.js';
import type { Sending } from '../../hosts/words.js';

export function onSend(_delegate: Delegate, start: (sending: Sending) => void): void {
  hear(document, 'sending', (sending) => {
    if (sending.isSave || sending.submitter) start(sending);
  });
}
