// For <head>, without defer: what the person chose is in place before the first paint.
import { html, isLocked, savedTheme, showSavedSidebar } from '../behaviors/page/stored.js';

const name = savedTheme();
if (name !== undefined && !isLocked()) html().dataset.xTheme = name;
showSavedSidebar();
