import type { Plugin } from '../core/plugin.js';
import {
  Alert,
  Confirm,
  Describes,
  Menu,
  menuPlugins,
  Modal,
  modalPlugins,
  Password,
  Popover,
  ScrollView,
  Select,
  SkipLink,
  Tabs,
  Theme,
  Toast,
  Tooltip,
} from './index.js';

/** The plugins on the `Oriel` global: the components, without their add-ons. */
export const components: Record<string, Plugin> = {
  Alert,
  Menu,
  Modal,
  Password,
  Popover,
  ScrollView,
  Select,
  Tabs,
  Theme,
  Toast,
  Tooltip,
};

/**
 * Every plugin, for `start(plugins, shadowRoot)`. They hear a click in this order: Confirm may hold it back, and a
 * menu may refuse its item, before that opens a modal.
 */
export const plugins: Plugin[] = [
  ...new Set([Confirm, ...menuPlugins, ...modalPlugins, ...Object.values(components), Describes, SkipLink]),
];
