export declare const REFUSED = "data-oriel-refused";
/** Forms whose content is with the server, for all that is known: nothing was edited or refused since. */
export declare const delivered: WeakSet<Element>;
