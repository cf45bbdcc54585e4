/** The build makes this from src/plugins/index.ts and what each plugin declares. */
declare module 'oriel:modules' {
  export interface LazyModule {
    /** A selector for what needs the module. */
    markup: string;
    /** A selector for the elements whose clicks must wait for it. */
    clicks?: string;
    /** Fetches it, and the modules that it extends. */
    fetch(): Promise<object[]>;
  }

  export const modules: Record<string, LazyModule>;
}
