import { shared } from "../../core/shared.js";
const remote = shared("remote", { clearers: /* @__PURE__ */ new WeakMap() });
export {
  remote
};
//# sourceMappingURL=remote.js.map
