import {
  Alert,
  Confirm,
  Describes,
  Menu,
  MenuItems,
  MenuLevels,
  MenuSearch,
  Modal,
  ModalContent,
  ModalDrag,
  ModalFocus,
  ModalForm,
  ModalGuard,
  ModalHistory,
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
  Alert,
  Confirm,
  Describes,
  Menu,
  MenuItems,
  MenuLevels,
  MenuSearch,
  Modal,
  ModalContent,
  ModalDrag,
  ModalFocus,
  ModalForm,
  ModalGuard,
  ModalHistory,
  Password,
  Popover,
  ScrollView,
  Select,
  SkipLink,
  Tabs,
  Theme,
  Toast,
  Tooltip
];
export {
  components,
  plugins
};
//# sourceMappingURL=all.js.map
