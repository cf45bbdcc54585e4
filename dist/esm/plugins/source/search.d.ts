import type { Dropdown } from '../../behaviors/lists/dropdown.js';
export declare function searchServer(dropdown: Dropdown, signal: AbortSignal): void;
