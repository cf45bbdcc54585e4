// A program as the manual of 0.1 has one write it.
import {
  confirm,
  Menu,
  menuPlugins,
  Modal,
  modalPlugins,
  type Plugin,
  Select,
  start,
  Theme,
  toast,
  Toast,
} from 'oriel-ui';

const greeting: Plugin = {
  name: 'greeting',
  attributeFilter: ['title'],
  connect: { output: (element: HTMLElement) => (element.textContent ||= 'connected') },
  listen: (delegate) => delegate('click', 'output', (element) => (element.title = 'clicked')),
};

start([...modalPlugins, ...menuPlugins, Select, Theme, Toast, greeting]);

export async function run(): Promise<unknown[]> {
  const seen: unknown[] = [];
  document.addEventListener('hide.modal', ({ detail }) => seen.push(detail.reason));
  document.addEventListener('select.menu', ({ detail }) => seen.push(detail.value));

  const modal = Modal.getOrCreateInstance('#rename', { closeOnEscape: false });
  modal?.show();
  modal?.toggle();
  modal?.dispose();

  const menu = Menu.getOrCreateInstance('#task-menu');
  menu?.setItems([
    { label: 'More', id: 'more', items: [{ label: 'Red', type: 'checkbox', value: 'red', checked: true }] },
  ]);
  menu?.show();
  menu?.goTo('more');
  seen.push(menu?.isOpen, menu?.path, menu?.selected, menu?.hasVisibleItems, menu?.back());
  menu?.hide();

  Theme.set('dark');
  Theme.cycle();
  seen.push(Theme.get(), toast('Saved', { tone: 'success', duration: 0, closeLabel: 'Close' }).className);
  seen.push(await confirm({ title: 'Sure?', confirmLabel: 'Yes' }));
  return seen;
}
