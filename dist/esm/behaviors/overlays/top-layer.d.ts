/** `togglePopover(force)` is newer than the oldest supported browsers. */
export declare function setPopoverOpen(popover: HTMLElement, isOpen: boolean): void;
