// For <head>, without defer: what the person chose is in place before the first paint.
import { html, isLocked, savedTheme, showSavedSidebar } from '../behaviors/page/stored.js';

function showSaved(): void {
  const name = savedTheme();
  if (name !== undefined && !isLocked()) html().dataset.xTheme = name;
  showSavedSidebar();
}

showSaved();
// Livewire gives `html` the next page's attributes, and a page without a switch has no plugin to put these back.
addEventListener('livewire:navigated', showSaved);
