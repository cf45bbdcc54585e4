import type { Plugin } from '../core/plugin.js';
declare const scrollViews: import("../core/instances.js").Instances<{}, {
    /** Marks the edges beyond which more content lies. Scrolling, resizing and new content call it. */
    sync: () => void;
}, import("../core/options.js").Options<{}>>;
export declare const ScrollView: Plugin & typeof scrollViews;
export {};
