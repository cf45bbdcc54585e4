// For <head>, without defer: what the person chose is in place before the first paint.
import { html, isLocked, savedTheme, showSavedSidebar } from '../behaviors/page/stored.js';
import { ROOT_REWRITTEN } from '../hosts/markup.js';

function showSaved(): void {
  const name = savedTheme();
  if (name !== undefined && !isLocked()) html().dataset.xTheme = name;
  showSavedSidebar();
}

showSaved();
// A page without a switch has no plugin to put these back.
addEventListener(ROOT_REWRITTEN, showSaved);
