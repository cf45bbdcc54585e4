import { format } from "../../behaviors/page/format.js";
import { languageOf } from "../../core/languages.js";
import { acceptedBy } from "./accept.js";
import { keyOf, nameOf } from "./files.js";
import { mostAtOnce } from "./options.js";
import { formatSize } from "./size.js";
const MOST_NAMED = 10;
function takesMany(input) {
  return input.multiple || input.webkitdirectory;
}
function sift(input, kept, offer, options) {
  const say = (message, count, name = "") => format(message, { name, count }, input);
  if (offer.files.length > mostAtOnce(options)) {
    const news = say(options.tooManyMessage, mostAtOnce(options));
    return { files: kept, refusals: [news], news };
  }
  const maxFiles = options.maxFiles >= 1 ? Math.floor(options.maxFiles) : mostAtOnce(options);
  const most = takesMany(input) ? maxFiles : 1;
  const files = new Map(takesMany(input) ? kept.map((file) => [keyOf(file), file]) : []);
  const isAccepted = acceptedBy(input.accept);
  function objectionTo(file) {
    const name = nameOf(file);
    if (!isAccepted(file)) return format(options.typeMessage, { name });
    if (file.size > options.maxSize) {
      return format(options.sizeMessage, { name, size: formatSize(options.maxSize, languageOf(input)) });
    }
    if (files.size < most || files.has(keyOf(file))) return void 0;
    return say(most === 1 ? options.countMessage : options.maxFilesMessage, most, name);
  }
  const refusals = offer.folders.map(({ name }) => format(options.folderMessage, { name }));
  const added = [];
  for (const file of offer.files) {
    const objection = objectionTo(file);
    if (objection === void 0) {
      files.delete(keyOf(file));
      files.set(keyOf(file), file);
      added.push(format(options.addedMessage, { name: nameOf(file) }));
    } else {
      refusals.push(objection);
    }
  }
  const unnamed = refusals.splice(MOST_NAMED).length;
  if (unnamed > 0) refusals.push(say(options.moreMessage, unnamed));
  const additions = added.length > MOST_NAMED ? [say(options.addedManyMessage, added.length)] : added;
  return {
    files: added.length > 0 ? [...files.values()] : kept,
    refusals,
    news: [...additions, ...refusals].join(" ")
  };
}
export {
  sift,
  takesMany
};
//# sourceMappingURL=sift.js.map
