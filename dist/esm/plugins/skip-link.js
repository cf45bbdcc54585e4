import { focusAnyway } from "../behaviors/focus.js";
import { targetOf } from "../core/target.js";
const SkipLink = {
  name: "skipLink",
  listen: (delegate) => delegate("click", ".SkipLink", (link) => {
    const target = targetOf("skipLink", link);
    if (target) focusAnyway(target);
  })
};
export {
  SkipLink
};
//# sourceMappingURL=skip-link.js.map
