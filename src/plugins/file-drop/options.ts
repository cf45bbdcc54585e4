import { flag, number, type Options, words } from '../../core/options.js';
import { size } from './size.js';

/** More than this at once are refused unseen, unless `max-files` asks for more. */
const MOST_FILES = 1000;

export const schema = {
  maxSize: size,
  maxFiles: number(MOST_FILES),
  previews: flag(false),
  prompt: words('Choose or drop a file'),
  multiplePrompt: words('Choose or drop files'),
  removeLabel: words('Remove {name}'),
  addedMessage: words('{name} added.'),
  addedManyMessage: words('Files added: {count}.'),
  typeMessage: words('{name} is not a kind of file that is accepted here.'),
  sizeMessage: words('{name} is larger than {size}.'),
  countMessage: words('{name} was left out: only one file can be sent.'),
  maxFilesMessage: words('{name} was left out: no more than {count} files can be sent.'),
  folderMessage: words('{name} is a folder. Choose the files in it.'),
  moreMessage: words('Other files that were left out: {count}.'),
  tooManyMessage: words('Nothing was added: that is more than {count} files at once.'),
};

export type FileDropOptions = Options<typeof schema>;

export function mostAtOnce({ maxFiles }: FileDropOptions): number {
  return Math.max(maxFiles, MOST_FILES);
}
