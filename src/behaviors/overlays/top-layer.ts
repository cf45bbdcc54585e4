import { isConnected, matches, native } from '../../core/dom.js';

/** `togglePopover(force)` is newer than the oldest supported browsers. */
export function setPopoverOpen(popover: HTMLElement, isOpen: boolean): void {
  if (!isConnected(popover) || !matches(popover, '[popover]') || matches(popover, ':popover-open') === isOpen) return;
  if (isOpen) native(popover).showPopover();
  else native(popover).hidePopover();
}
