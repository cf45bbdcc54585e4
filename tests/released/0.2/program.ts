// A program as the manual of 0.2 has one write it.
import { Collapse, confirm, ConfirmLeave, Form, modalPlugins, Repeater, start, SubmitOnce } from 'oriel-ui';

start([...modalPlugins, Collapse, ConfirmLeave, Form, Repeater, SubmitOnce]);

export async function run(): Promise<unknown[]> {
  Collapse.getOrCreateInstance('#delivery-notes')?.show();
  return [
    document.getElementById('delivery-notes')?.checkVisibility(),
    await confirm({ title: 'Sure?', confirmLabel: 'Yes' }),
  ];
}
