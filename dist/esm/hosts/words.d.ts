/** A request with a form's fields. */
export interface Sending {
    form: HTMLFormElement;
    /** The button that was pressed, if one was. */
    submitter: HTMLElement | null;
    /** The form's own save, and no side request such as a look-up, a check or a preview. */
    isSave: boolean;
    /** A GET, which can be repeated without harm. */
    isSafe: boolean;
}
/** `refused` is for what was entered, and `failed` for any other error. With `unknown`, it may or may not be stored. */
export type Outcome = 'accepted' | 'refused' | 'failed' | 'unknown';
export interface Answer {
    sending: Sending;
    outcome: Outcome;
    /** A further page is on its way. */
    leadsOn: boolean;
}
export interface Leaving {
    /** What will be replaced. */
    regions: Node[];
    /** The form whose fields go along with the request, so that the server has them. */
    takes?: HTMLFormElement | null;
    /** Tells the names that the request leaves behind all the same. */
    omits?: (name: string) => boolean;
    /** A poll or a broadcast, which nobody should be asked about. */
    isUnprompted?: boolean;
    /** A selector for what the host keeps as it is. */
    spares?: string;
}
export interface Words {
    /** A form is about to be sent with no `submit` event. It can be refused. */
    submitting: HTMLFormElement;
    sending: Sending;
    /** Once for every `sending`, even if its element has gone, and before the answer shows where the host allows that. */
    answered: Answer;
    /** The answer and any page that it led to have shown. When another document loads, that may never be told. */
    finished: Answer;
    /** It can be refused. */
    leaving: Leaving;
    /** The page is about to be stored for Back. */
    caching: undefined;
}
/** Returns `false` to refuse what can be refused. */
export type Listener<Word extends keyof Words> = (detail: Words[Word]) => unknown;
export declare function listenersOf<Word extends keyof Words>(word: Word): Set<Listener<Word>>;
/** Tells whether every listener let it pass. */
export declare function tell<Word extends keyof Words>(word: Word, detail: Words[Word]): boolean;
