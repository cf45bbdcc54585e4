import { type Root } from '../../core/dom.js';
import type { Answer, Leaving, Sending } from '../../hosts/words.js';
export interface Work {
    /** The names of the fields that differ from what is saved. */
    changes(): string[];
    isUnsaved(): boolean;
    /** Takes the present values for saved, unless the server printed them as a draft. */
    restart(): void;
    /** Counts what the person or the browser changed before this began. */
    catchUp(): void;
    noteSending(sending: Sending): void;
    noteAnswer(answer: Answer): void;
    /** The server has printed the form again, or may have. */
    noteReprint(): void;
}
/** Follows a form, or the fields of a dialog that belong to no form, from now on. */
export declare function workIn(scope: HTMLElement): Work;
export declare function followSaves(root: Root): void;
/** Whether a request has all of the form's unsaved work with it. */
export declare function isTakenAlong(form: HTMLElement, { takes, omits }: Leaving): boolean;
