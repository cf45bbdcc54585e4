// Runs before the first paint too, in a script of a few hundred bytes, and so imports nothing.

export function html(): HTMLElement {
  return document.documentElement;
}

export function isThemeName(text: string): boolean {
  return /^[\w-]+$/.test(text);
}

/** Storage throws where the browser blocks it. */
export function readSaved(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Anything may have written to the storage. */
export function savedTheme(): string | undefined {
  const name = readSaved('x-theme') ?? '';
  return isThemeName(name) ? name : undefined;
}

export function isLocked(): boolean {
  return /^(true|1|)$/i.test(html().dataset.xThemeLocked?.trim() ?? 'false');
}

/** Marks the page for CSS while the app shell's sidebar is folded. */
export function showSavedSidebar(): void {
  html().toggleAttribute('data-x-sidebar-folded', readSaved('x-sidebar') === 'folded');
}
