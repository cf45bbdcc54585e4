import { type Root } from '../../core/dom.js';
export declare function isExpanded(trigger: Element): boolean;
export declare function setExpanded(trigger: Element, isOpen: boolean): void;
export declare function popupOf(trigger: HTMLElement): Element | null;
export declare function findTrigger(name: string, root: Root, popup: HTMLElement): HTMLElement | undefined;
