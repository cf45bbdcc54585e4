import { itemsOf } from '../../core/printed.js';

const OFFICE = 'application/vnd.openxmlformats-officedocument';

/** A browser asks the system for a file's type, and gets another or none where no program for it is installed. */
const TYPES_BY_ENDING = new Map(
  Object.entries({
    avif: 'image/avif',
    csv: 'text/csv',
    doc: 'application/msword',
    docx: `${OFFICE}.wordprocessingml.document`,
    heic: 'image/heic',
    heif: 'image/heif',
    md: 'text/markdown',
    pptx: `${OFFICE}.presentationml.presentation`,
    webp: 'image/webp',
    xls: 'application/vnd.ms-excel',
    xlsx: `${OFFICE}.spreadsheetml.sheet`,
  }),
);

/** In lower case and without its dot. */
export function endingOf({ name }: File): string {
  return /\.([^.]+)$/.exec(name.toLowerCase())?.[1] ?? '';
}

function fits(file: File, rule: string): boolean {
  if (/^\*([./]\*)?$/.test(rule)) return true;
  if (!rule.includes('/')) return file.name.toLowerCase().endsWith(rule.replace(/^\*?\.?/, '.'));
  const ending = endingOf(file);
  const types = [file.type, TYPES_BY_ENDING.get(ending) ?? ''];
  if (rule.endsWith('*')) return types.some((type) => type.startsWith(rule.slice(0, -1)));
  // Many types are named after their ending, as `application/zip`, which Windows calls otherwise.
  return types.includes(rule) || rule.endsWith(`/${ending}`);
}

/** The test of an `accept` attribute: types, `image/*` and its like, and endings as `.pdf`, `pdf` or `*.pdf`. */
export function acceptedBy(accept: string): (file: File) => boolean {
  const rules = itemsOf(accept.trim().toLowerCase());
  return (file) => rules.length === 0 || rules.some((rule) => fits(file, rule));
}
