import { focusAnyway } from "../behaviors/focus/focus.js";
import { targetOf } from "../core/target.js";
const LINKS = ".SkipLink";
const SkipLink = {
  name: "skipLink",
  markup: LINKS,
  clicks: LINKS,
  listen(delegate) {
    delegate("click", LINKS, (link) => {
      const target = targetOf("skipLink", link);
      if (target) focusAnyway(target);
    });
  }
};
export {
  SkipLink
};
//# sourceMappingURL=skip-link.js.map
