import { type Answer, type Leaving, type Outcome, type Sending } from './words.js';
export interface Request {
    readonly form: HTMLFormElement;
    /** Only the first call counts. */
    answer(outcome: Outcome, leadsOn?: boolean): void;
    finish(): void;
    /** The form, if the answer may print its draft: neither an error page nor the answer to a save does. */
    formInAnswer(): HTMLFormElement | null;
}
/** Each form's latest `submit` event, until a request follows from it or the person types on. */
export declare const submits: WeakMap<HTMLFormElement, SubmitEvent>;
/** The form that the navigation under way takes along. */
export declare const departure: {
    form?: HTMLFormElement;
};
/** Hears a library's event before the page does. `source` is where it began, also inside a shadow root. */
export declare function onHostEvent<Heard extends Event>(name: string, handler: (event: Heard, source: HTMLElement) => void): void;
export declare function refuseUnlessAllowed(event: Event, leaving: Leaving): void;
/** The form that an element is, stands in or names. */
export declare function formAround(element: Element | undefined): HTMLFormElement | null;
export declare function opensElsewhere(form: HTMLFormElement, submitter: HTMLElement | null): boolean;
/** What follows from a form's submit. */
export declare function submissionOf(form: HTMLFormElement, method: string): Sending;
export declare function outcomeOf(status: number): Outcome;
/** The answer is an error page, which holds no draft. */
export declare function isErrorPage(status: number): boolean;
/** Whether the server has stored the form. Any submit button that it answers with another page counts. */
export declare function isSaved({ sending, outcome, leadsOn }: Answer): boolean;
export declare function startRequest(sending: Sending): Request;
