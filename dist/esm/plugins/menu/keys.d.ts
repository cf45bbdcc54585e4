import type { EventOf } from '../../core/events.js';
type Key = EventOf<'keydown'>;
interface Actions {
    hide(): void;
    selectInput(input: HTMLInputElement): void;
}
export declare function handleKey(menu: HTMLElement, event: Key, actions: Actions): boolean;
export {};
