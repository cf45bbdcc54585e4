import type { Found } from '../../behaviors/lists/dropdown.js';
import { type Row, searchRows } from '../../behaviors/lists/list.js';
import { attributeOf, closest, query, queryEvery } from '../../core/dom.js';

const NO_PATH: string[] = [];

/** Reads the rest of its option only when asked: a list of thousands opens with a screenful. */
export class OptionRow implements Row {
  readonly kind = 'option';
  readonly option: HTMLOptionElement;
  readonly label: string;
  readonly path: string[];
  readonly isDisabled: boolean;

  constructor(option: HTMLOptionElement, path: string[], isDisabled: boolean) {
    this.option = option;
    this.label = option.label;
    this.path = path;
    this.isDisabled = isDisabled;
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

export function readRows(select: HTMLSelectElement): OptionRow[] {
  const options = Array.from(select.options);
  // One search spares three, in a long list that is plain.
  if (!query(select, 'optgroup,[hidden],[class],[style],[disabled],[data-x-path]')) {
    return options.map((option) => new OptionRow(option, NO_PATH, false));
  }
  const hidden = hiddenOptions(select);
  return options
    .filter((option) => !hidden.has(option))
    .map(
      (option) =>
        new OptionRow(option, pathOf(option), closest(option, 'option[disabled],optgroup[disabled]') !== null),
    );
}

function withTitles(rows: Row[]): Row[] {
  return rows.flatMap((row, index): Row[] => {
    const [label] = row.path;
    const isFirst = label !== undefined && label !== rows[index - 1]?.path[0];
    return isFirst ? [{ kind: 'title', label, value: '', path: row.path }, row] : [row];
  });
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
  const hasGroups = !drilldown && all.some((row) => row.path.length > 0);
  if (text === '') {
    if (drilldown) return { rows: withLevels(onLevel, level) };
    return { rows: hasGroups ? withTitles(onLevel) : onLevel };
  }
  const hits = searchRows(onLevel, text);
  if (!hasGroups) return { rows: hits };
  // Groups keep their order, so the best hit is highlighted where it stands.
  const found = new Set(hits);
  return {
    rows: withTitles(onLevel.filter((row) => found.has(row))),
    best: hits.find((row) => row.isDisabled !== true),
  };
}
