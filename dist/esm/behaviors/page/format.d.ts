/** Fills in `{name}` and its like. Numbers are written as the language of `near` does. */
export declare function format(template: string, values: Record<string, string | number>, near?: Element): string;
