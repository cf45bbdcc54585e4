import { type Row } from '../../behaviors/lists/list.js';
/** Gives `undefined` for a name that no row has, and `null` for one that several values share. */
export type FindByName = (name: string) => Row | null | undefined;
/** A name is a label as it is written, else one in another letter case, else a value. */
export declare function findByName(all: Row[]): FindByName;
export declare function newRow(name: string): Row;
/** The first spelling of each name, where the names that are new differ only in letter case. */
export declare function withoutRepeats(names: string[], find: FindByName): string[];
