/** Whether a control makes a request itself, whatever form it stands in. */
export declare function sendsItself(control: Element): boolean;
/** Has the libraries that watch no mutations look at what Oriel has put into the page. */
export declare function introduce(element: Element): void;
/** As those of Alpine, Vue and Stimulus, or a declarative shadow root. */
export declare function isLibrarysTemplate(template: HTMLTemplateElement): boolean;
/** Livewire's attributes carry their modifiers in their names, as `wire:model.live`. */
export declare function hasDirective(element: Element, name: string): boolean;
/** Its value is set by script, and not printed. */
export declare function isFilledByHost(field: Element): boolean;
