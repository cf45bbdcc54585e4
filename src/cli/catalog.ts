// What the command knows of a build. scripts/build/catalog.ts writes it.

/** A stretch of the minified stylesheet. */
export interface Piece {
  /** A whole rule, or the start of an at-rule whose `children` follow. */
  css: string;
  /** It can apply only where all the components in one of these lists are used. Without it, anywhere. */
  needs?: string[][];
  children?: Piece[];
}

/** Holds when every pattern is found in some file, and every component is kept. */
export interface Sign {
  patterns: string[];
  components: string[];
}

export interface PluginEntry {
  /** As it is exported. */
  name: string;
  /** Any one of these shows that a site uses it. */
  signs: Sign[];
  /** The components whose markup it writes. */
  generates: string[];
}

export interface Catalog {
  /** The blocks of each component, as `ModalHeader` for Modal. */
  components: Record<string, string[]>;
  plugins: PluginEntry[];
  pieces: Piece[];
}
