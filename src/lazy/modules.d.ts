/** The build makes this from src/plugins/index.ts and what each plugin declares. */
declare module 'oriel:modules' {
  export interface LazyModule {
    /** A selector for what needs the module. */
    markup: string;
    /** A selector for the elements whose clicks must wait for it. */
    clicks?: string;
    /** Fetches and starts it, with the module that it extends. */
    fetch(): Promise<{ default: object }>;
  }

  export const modules: Record<string, LazyModule>;
}
