import { isDate, textOf, textsOf } from './http.js';
import { PEOPLE, STATUSES } from './sample-data.js';

const FIELDS = ['name', 'summary', 'owner', 'status', 'due', 'progress'];

const MAX_TAGS = 5;

/** The values that were sent, and a message for each wrong one, in the order of the form. */
export function readForm(body, otherProjects) {
  const values = Object.fromEntries(FIELDS.map((name) => [name, textOf(body, name)]));
  values.tags = textsOf(body, 'tags');
  const { name, owner, status, due, progress, tags } = values;
  const isTaken = otherProjects.some((other) => other.name.toLowerCase() === name.toLowerCase());
  const errors = Object.entries({
    name: (!name && 'Enter a name.') || (isTaken && 'Another project has this name.'),
    owner: !Object.hasOwn(PEOPLE, owner) && 'Choose an owner.',
    status: !Object.hasOwn(STATUSES, status) && 'Choose a status.',
    progress: !/^(100|\d\d?)$/.test(progress) && 'Enter a whole number from 0 to 100.',
    due: !isDate(due) && 'Enter a date.',
    tags: tags.length > MAX_TAGS && `Choose up to ${MAX_TAGS} tags.`,
  }).filter(([, message]) => message);
  return { values, errors: Object.fromEntries(errors), firstError: errors[0]?.[0] };
}
