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
  Tooltip
} from "./index.js";
const components = {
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
  Tooltip
};
const plugins = [
  .../* @__PURE__ */ new Set([Confirm, ...menuPlugins, ...modalPlugins, ...Object.values(components), Describes, SkipLink])
];
export {
  components,
  plugins
};
//# sourceMappingURL=all.js.map
