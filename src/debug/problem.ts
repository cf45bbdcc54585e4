import type { Root } from '../core/dom.js';

export interface Problem {
  element: Element;
  /** What is wrong, then how to fix it. */
  message: string;
}

/** The names that exist, which the build reads from Oriel's own stylesheet and scripts. */
export interface KnownNames {
  classes: string[];
  attributes: string[];
  toggles: string[];
  dismissals: string[];
}

export interface Check {
  /** Shown with each problem, and the word that turns the check off. */
  name: string;
  selector: string;
  /** Returns a message for each problem of the element. */
  inspect(element: HTMLElement, page: Page): string | string[] | undefined;
}

/** What the checks share during one pass over a document or shadow root. */
export interface Page {
  root: Root;
  known: KnownNames;
  /** Tells whether one of the page's stylesheets has a rule for a class. */
  isStyled(className: string): boolean;
}
