// The loader imports nothing from the core, which would then be fetched by pages that need no plugin.
import { modules } from 'oriel:modules';
import { isReady, load } from './load.js';

/** From this many new nodes on, one search of the page is cheaper than searching each. */
const BULK = 50;

/** The modules whose markup has not been seen yet. */
const unseen = new Map(Object.entries(modules));

function outsideIgnored(selector: string): string {
  return `:is(${selector}):not([data-x-ignore] *)`;
}

/** Through the prototype, as a form's field can hide the form's own method. */
function isIn(target: EventTarget | null, selector: string | undefined): boolean {
  return (
    selector !== undefined &&
    target instanceof Element &&
    Element.prototype.closest.call(target, outsideIgnored(selector)) !== null
  );
}

function discover(scope: Element): void {
  for (const [name, { markup }] of unseen) {
    if (!isIn(scope, markup) && !Element.prototype.querySelector.call(scope, outsideIgnored(markup))) continue;
    unseen.delete(name);
    void load(name);
  }
}

function discoverInChanges(records: MutationRecord[]): void {
  const nodes = records.flatMap((record) =>
    record.type === 'attributes' ? record.target : Array.from(record.addedNodes),
  );
  for (const node of nodes.length > BULK ? [document.documentElement] : nodes) {
    if (node instanceof Element) discover(node);
  }
}

let held: Event | undefined;

/** Keeps an event from the page until the modules are there. Only the last is replayed, so impatience acts once. */
async function holdBack(event: Event, names: string[], replay: () => void): Promise<void> {
  if (names.length === 0) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  held = event;
  const results = await Promise.all(names.map(load));
  if (!results.includes(false) && held === event) replay();
}

/** Loads the modules that the page's markup needs, now and as it changes. */
export function watchPage(): void {
  const attributeFilter = [...unseen.values()].flatMap(({ markup }) => markup.match(/(?<=\[)[\w-]+/g) ?? []);
  const observer = new MutationObserver(discoverInChanges);
  observer.observe(document, { subtree: true, childList: true, attributeFilter });
  discover(document.documentElement);

  /** The modules that the page needs and still lacks, with markup of this kind around `target`. */
  function missingAt(target: EventTarget | null, kind: 'markup' | 'clicks'): string[] {
    // A script may click what it has only just inserted.
    discoverInChanges(observer.takeRecords());
    return Object.keys(modules).filter(
      (name) => !unseen.has(name) && !isReady(name) && isIn(target, modules[name]?.[kind]),
    );
  }

  function holdClick(event: MouseEvent): void {
    const { target, type } = event;
    const replay = (): boolean => EventTarget.prototype.dispatchEvent.call(target, new MouseEvent(type, event));
    void holdBack(event, missingAt(target, 'clicks'), replay);
  }

  function holdSubmit(event: SubmitEvent): void {
    const { target: form, submitter } = event;
    const asker = [submitter, form].find((element) => isIn(element, '[data-x-confirm]'));
    const replay = (): void => HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    if (asker) void holdBack(event, missingAt(asker, 'markup'), replay);
  }

  addEventListener('click', holdClick, true);
  addEventListener('auxclick', holdClick, true);
  addEventListener('submit', holdSubmit, true);
  // Stands in for Confirm's guard against Turbo's prefetch, which may come before the module does.
  addEventListener('turbo:before-prefetch', (event) => {
    if (isIn(event.target, '[data-x-confirm]')) event.preventDefault();
  });
  // After a failed fetch, what has no click to wait for gets another try here.
  addEventListener('focusin', ({ target }) => {
    if (missingAt(target, 'clicks').length === 0) missingAt(target, 'markup').forEach((name) => void load(name));
  });
}
