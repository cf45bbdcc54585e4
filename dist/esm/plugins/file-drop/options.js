import { flag, number, words } from "../../core/options.js";
import { size } from "./size.js";
const MOST_FILES = 1e3;
const schema = {
  maxSize: size,
  maxFiles: number(MOST_FILES),
  previews: flag(false),
  prompt: words("Choose or drop a file"),
  multiplePrompt: words("Choose or drop files"),
  removeLabel: words("Remove {name}"),
  addedMessage: words("{name} added."),
  addedManyMessage: words("Files added: {count}."),
  typeMessage: words("{name} is not a kind of file that is accepted here."),
  sizeMessage: words("{name} is larger than {size}."),
  countMessage: words("{name} was left out: only one file can be sent."),
  maxFilesMessage: words("{name} was left out: no more than {count} files can be sent."),
  folderMessage: words("{name} is a folder. Choose the files in it."),
  moreMessage: words("Other files that were left out: {count}."),
  tooManyMessage: words("Nothing was added: that is more than {count} files at once.")
};
function mostAtOnce({ maxFiles }) {
  return Math.max(maxFiles, MOST_FILES);
}
export {
  mostAtOnce,
  schema
};
//# sourceMappingURL=options.js.map
