import { isReady, load } from './chunks.js';
import { ATTRIBUTES, MARKUP, type Markup } from './markup.js';

/** From this many new nodes on, one search of the page is cheaper than searching each. */
const BULK = 50;

/** The chunks whose markup has not been seen yet. */
const unseen = new Set(Object.keys(MARKUP));

/** The chunks that this page has turned out to need, but that have not arrived. */
const missing = (): string[] => Object.keys(MARKUP).filter((name) => !unseen.has(name) && !isReady(name));

const discover = (scope: Element): void => {
  for (const name of unseen) {
    const { present } = MARKUP[name] as Markup;
    // Not `matches`, which a form's field of that name would hide.
    if (!scope.closest(present) && !scope.querySelector(present)) continue;
    unseen.delete(name);
    void load(name);
  }
};

let held: Event | undefined;

/** Keeps an event from the page until the chunks are there. Only the last is replayed, so impatience acts once. */
const holdBack = async (event: Event, names: string[], replay: () => void): Promise<void> => {
  if (!names[0]) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  held = event;
  if ((await Promise.all(names.map(load))).every(Boolean) && held === event) replay();
};

/** Loads the chunks that the page's markup needs, now and as it changes. */
export const watchPage = (): void => {
  const onChanges = (records: MutationRecord[]): void => {
    const scopes = records.every((record, index) => index + record.addedNodes.length < BULK)
      ? records.flatMap((record) => (record.attributeName ? record.target : [...record.addedNodes]))
      : [document.documentElement];
    for (const scope of scopes) if (scope instanceof Element) discover(scope);
  };
  const observer = new MutationObserver(onChanges);
  observer.observe(document, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  discover(document.documentElement);

  /** The missing chunks that have markup of this kind around the event's target. */
  const missingAt = (event: Event, kind: keyof Markup): string[] => {
    // A script may click what it has only just inserted.
    onChanges(observer.takeRecords());
    return missing().filter((name) => (event.target as Element).closest?.(MARKUP[name]?.[kind] ?? ':not(*)'));
  };
  const capture = <Name extends keyof WindowEventMap>(
    name: Name,
    handler: (event: WindowEventMap[Name]) => void,
  ): void => addEventListener(name, handler, true);

  capture('click', (event) => {
    const target = event.target as Element;
    void holdBack(event, missingAt(event, 'clicked'), () => target.dispatchEvent(new MouseEvent('click', event)));
  });
  capture('submit', (event) => {
    const { target: form, submitter } = event as SubmitEvent & { target: HTMLFormElement };
    onChanges(observer.takeRecords());
    const asks = [form, submitter].some((element) => element?.matches('[data-x-confirm]'));
    const names = missing().filter((name) => asks && name === 'modal-add-ons');
    void holdBack(event, names, () => HTMLFormElement.prototype.requestSubmit.call(form, submitter));
  });
  // Stands in for Confirm's guard against Turbo's prefetch, which may come before the chunk does.
  addEventListener('turbo:before-prefetch', (event) => {
    if ((event.target as Element).closest('[data-x-confirm]')) event.preventDefault();
  });
  // What has no click to wait for gets another try here.
  for (const name of ['pointerenter', 'focusin'] as const) {
    capture(name, (event) =>
      missingAt(event, 'present')
        .filter((chunk) => !MARKUP[chunk]?.clicked || chunk === 'tooltip')
        .forEach(load),
    );
  }
};
