import type { Found } from '../../behaviors/lists/dropdown.js';
import { isEnabled, type Row, rowsNamed, searchRows } from '../../behaviors/lists/list.js';
import { attributeOf, closest, native, query, queryEvery } from '../../core/dom.js';

const NO_PATH: string[] = [];

/** Exact hits come first, and no more than this many differ only in accents or punctuation. */
const MOST_TWINS = 20;

/** Reads its option only when asked: a list of thousands opens with a screenful. */
export class OptionRow implements Row {
  // Only declared: a field with an initializer would cost a call for each row.
  declare readonly kind: 'option';
  declare readonly options: ArrayLike<HTMLOptionElement>;
  declare readonly index: number;
  declare path: string[];
  declare isDisabled?: boolean;
  declare private known?: HTMLOptionElement;

  constructor(options: ArrayLike<HTMLOptionElement>, index: number) {
    this.kind = 'option';
    this.options = options;
    this.index = index;
    this.path = NO_PATH;
  }

  get option(): HTMLOptionElement {
    this.known ??= this.options[this.index] as HTMLOptionElement;
    return this.known;
  }

  get label(): string {
    return this.option.label;
  }

  get value(): string {
    return this.option.value;
  }

  get description(): string | undefined {
    return attributeOf(this.option, 'data-x-description') ?? undefined;
  }

  get image(): string | undefined {
    return attributeOf(this.option, 'data-x-image') ?? undefined;
  }

  get keywords(): string | undefined {
    return attributeOf(this.option, 'data-x-keywords') ?? undefined;
  }
}

function pathOf(option: HTMLOptionElement): string[] {
  const group = closest<HTMLOptGroupElement>(option, 'optgroup');
  const path = attributeOf(option, 'data-x-path') ?? (group && attributeOf(group, 'data-x-path'));
  return path?.match(/[^/]+/g) ?? (group && group.label !== '' ? [group.label] : NO_PATH);
}

/** As in the browser's own list, an option is left out when it or something around it is not displayed. */
function hiddenOptions(select: HTMLSelectElement): Set<Element> {
  const hidden = queryEvery(select, '[hidden],[class],[style]').filter(
    (part) => part.hidden !== false || getComputedStyle(part).display === 'none',
  );
  return new Set(hidden.flatMap((part) => [part, ...queryEvery(part, 'option')]));
}

/** Whether the option itself or its group is disabled, whatever the state of the select. */
export function isLocked(option: HTMLOptionElement): boolean {
  return closest(option, 'option[disabled],optgroup[disabled]') !== null;
}

export function readRows(select: HTMLSelectElement): OptionRow[] {
  // Unlike `options`, this list stays as it is while the rows are in use.
  const options = native(select).querySelectorAll('option');
  const { length } = options;
  const rows: OptionRow[] = [];
  for (let index = 0; index < length; index++) rows.push(new OptionRow(options, index));
  // One search spares three, in a long list that is plain.
  if (!query(select, 'optgroup,[hidden],[class],[style],[disabled],[data-x-path]')) return rows;
  const hidden = hiddenOptions(select);
  return rows
    .filter(({ option }) => !hidden.has(option))
    .map((row) => Object.assign(row, { path: pathOf(row.option), isDisabled: isLocked(row.option) }));
}

/** The options on a level, and one row for each level below it. */
function withLevels(rows: Row[], level: string[]): Row[] {
  const below = new Set<string>();
  return rows.flatMap((row): Row[] => {
    const label = row.path[level.length];
    if (label === undefined) return [row];
    if (below.has(label)) return [];
    below.add(label);
    return [{ kind: 'level', label, value: '', path: level }];
  });
}

/** What the list holds on a level, for a search text. */
export function findRows(all: Row[], level: string[], text: string, drilldown: boolean): Found {
  const onLevel =
    level.length === 0 ? all : all.filter((row) => level.every((name, depth) => row.path[depth] === name));
  if (text === '') return { rows: drilldown ? withLevels(onLevel, level) : onLevel };
  const hits = searchRows(onLevel, text);
  const enabled = hits.filter(isEnabled);
  // To the search, "C." and "Ç" are "C" as well, so the very name goes first.
  const best = rowsNamed(enabled.slice(0, MOST_TWINS), text)[0] ?? enabled[0];
  if (drilldown || all.every((row) => row.path.length === 0)) return { rows: hits, best };
  // Groups keep their order, so the best hit is highlighted where it stands.
  const found = new Set(hits);
  return { rows: onLevel.filter((row) => found.has(row)), best };
}
