/** The build makes this from src/packs and what each plugin declares. */
declare module 'oriel:packs' {
  export interface Pack {
    /** The names that `Oriel.load` takes for it, besides its own. */
    modules: string[];
    /** A selector for what needs the pack. */
    markup: string;
    /** A selector for the elements whose clicks must wait for it. */
    clicks?: string;
    /** Resolves to the pack's exports. */
    fetch(): Promise<object>;
  }

  export const packs: Record<string, Pack>;

  /** The names that `Oriel.load` takes for what is there from the start. */
  export const baseModules: string[];

  /** The tags of the files in `locales/`. */
  export const locales: string[];

  /** Makes the base's modules available to the packs, which hold no copy of them. */
  export function lendBase(): void;
}
