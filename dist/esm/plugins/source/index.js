import { dropdownAddOns } from "../../behaviors/lists/dropdown.js";
import { rowsNamed } from "../../behaviors/lists/list.js";
import { remote } from "../../behaviors/lists/remote.js";
import { readOptions } from "../../core/options.js";
import { clearDependentsOf, FIELDS, noteDependent } from "./depends.js";
import { schema } from "./options.js";
import { fetchNextPage, NO_PAGES } from "./request.js";
import { searchServer } from "./search.js";
const MOST_PAGES = 5;
async function lookUp(host, name, signal) {
  const options = readOptions("source", schema, host);
  if (name.length < options.minLength) return [];
  let pages = NO_PAGES;
  do
    pages = await fetchNextPage(host, options, name, pages, signal);
  while (pages.next && pages.count < MOST_PAGES && rowsNamed(pages.rows, name).length === 0);
  return pages.rows;
}
const Source = {
  name: "source",
  options: schema,
  markup: "[data-x-source],[data-x-config*=source]",
  attributeFilter: ["data-x-source-with"],
  connect: { "[data-x-source-with],[data-x-config*=source]": noteDependent },
  listen(delegate) {
    dropdownAddOns.set("source", searchServer);
    remote.lookUp = lookUp;
    delegate("change", FIELDS, clearDependentsOf);
  }
};
export {
  Source
};
//# sourceMappingURL=index.js.map
