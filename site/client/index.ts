// Loaded in <head>, so that the direction is right before the first paint.
import { enableCode } from './code.js';
import { enableDemos } from './demos.js';
import { enableDirection } from './direction.js';
import { enableSearch } from './search.js';

enableDirection();
enableCode();
enableDemos();

addEventListener('DOMContentLoaded', () => {
  const search = document.querySelector<HTMLDialogElement>('#site-search');
  if (search) enableSearch(search);

  // Not `scrollIntoView`, which would move the page and the start of the tab order too.
  const menu = document.querySelector('.SiteLayout__menu');
  const current = menu?.querySelector('[aria-current]');
  if (menu && current) menu.scrollTop = current.getBoundingClientRect().top - innerHeight * 0.6;
});
