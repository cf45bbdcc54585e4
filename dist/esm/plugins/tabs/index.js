import { Tabs } from "./tabs.js";
export {
  Tabs
};
//# sourceMappingURL=index.js.map
