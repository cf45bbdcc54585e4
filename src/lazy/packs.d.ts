/** The build makes this from src/packs and what each plugin declares. */
declare module 'oriel:packs' {
  export interface Pack {
    /** A selector for what needs the pack. */
    markup: string;
    /** A selector for the elements whose clicks must wait for it. */
    clicks?: string;
    /** Resolves to the pack's exports. */
    fetch(): Promise<object>;
  }

  export const packs: Record<string, Pack>;

  /** The pack for each name that `Oriel.load` takes; "base" for what is there from the start. */
  export const packOf: Record<string, string>;

  /** The attributes whose arrival can make a pack needed. */
  export const attributeFilter: string[];

  /** Makes the base's modules available to the packs, which hold no copy of them. */
  export function lendBase(): void;
}
