// For <head>, without defer: the saved theme is in place before the first paint.
import { html, isLocked, savedTheme } from '../behaviors/saved-theme.js';

const name = savedTheme();
if (name && !isLocked()) html().dataset.xTheme = name;
