import { type Day, type Span } from './days.js';
import { type Choice, type Model } from './model.js';
/** The valid values on these days that are nearest to `times`, if there are any. */
export declare function choiceFor(model: Model, span: Span, times?: (number | undefined)[]): Choice | undefined;
/** Whether some day can end a range that starts on `first`. */
export declare function canStart(model: Model, first: Day): boolean;
/** The span that a pick of `day` completes. There is none while the pick only starts a range. */
export declare function spanAfter({ sides: [start, end] }: Model, day: Day, pending: Day | undefined): Span | undefined;
export declare function canPick(model: Model, day: Day, pending: Day | undefined): boolean;
/** Why a field's value is refused, where the browser has no reason of its own. */
export declare function objectionTo(field: HTMLInputElement, model: Model): string;
