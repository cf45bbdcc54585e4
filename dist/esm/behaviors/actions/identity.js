import { attributeOf, closest, matches, native, parentOf } from "../../core/dom.js";
import { isGeneratedId } from "../../core/ids.js";
import { valuesAround } from "../../hosts/markup.js";
const STATE = /^(class|style|role|tabindex|popover|open|hidden|data-x-path|aria-.*|data-oriel-.*)$/;
const FORGERY_TOKENS = "[name=authenticity_token],[name=csrfmiddlewaretoken],[name=_token],[name=_csrf],[name=_csrf_token],[name=csrf_token],[name=__RequestVerificationToken]";
function attributesOf(element) {
  if (!element || matches(element, FORGERY_TOKENS)) return [];
  return native(element).getAttributeNames().filter((name) => !STATE.test(name)).sort().flatMap((name) => {
    const value = attributeOf(element, name) ?? "";
    return isGeneratedId(value) ? [] : `${name}=${value}`;
  });
}
function rowOf(element) {
  return closest(parentOf(closest(element, ".Menu") ?? element), "tr,li,article,[data-id]");
}
function identityOf(element) {
  return [element, rowOf(element), valuesAround(element)].map(attributesOf);
}
export {
  FORGERY_TOKENS,
  attributesOf,
  identityOf,
  rowOf
};
//# sourceMappingURL=identity.js.map
