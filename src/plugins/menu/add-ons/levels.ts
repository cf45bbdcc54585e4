import { inlineStep } from '../../../behaviors/list-navigation.js';
import { onTrigger } from '../../../behaviors/triggers.js';
import { ensureId, query, queryAll, setAttributes } from '../../../core/dom.js';
import { emit } from '../../../core/events.js';
import type { Plugin } from '../../../core/plugin.js';
import { find } from '../../../core/target.js';
import { warn } from '../../../core/warn.js';
import { addOns } from '../instance.js';
import { createBack, createPart, createTitle } from '../elements.js';
import { menus } from '../menu.js';
import { currentLevel, focusStart, labelOf, levelsTo, openers, TEXT_FIELDS } from '../parts.js';
import type { AddOn } from '../types.js';

const OPENERS = '[data-x-submenu]';

/** The level that an item opens, unless there is none or the item already lies below it. */
const levelOf = (item: HTMLElement): HTMLElement | undefined => {
  const reference = item.dataset.xSubmenu as string;
  const level = find(item, reference);
  const isLoop = levelsTo(item).includes(level as HTMLElement);
  if (!isLoop && level?.matches('.MenuLevel') && item.closest('.Menu')?.contains(level)) return level;
  warn('menu', item, `data-x-submenu="${reference}" ${isLoop ? 'forms a loop' : 'matches no .MenuLevel'}`);
};

const addLevels: AddOn = (menu, api, options) => {
  const show = (level?: HTMLElement | null): void => {
    for (const other of queryAll(menu, '.MenuLevel')) {
      setAttributes(other, { 'data-oriel-current': other === level || null });
    }
  };
  const update = (): void => {
    for (const item of queryAll(menu, OPENERS)) {
      const level = levelOf(item);
      if (!level) continue;
      if (!openers.get(level)?.isConnected) openers.set(level, item);
      setAttributes(item, {
        'aria-haspopup': 'menu',
        'aria-controls': ensureId(level),
        'aria-expanded': api.path.includes(level.id),
      });
    }
    const level = currentLevel(menu);
    if (!level) return;
    if (!query(level, ':scope>.MenuHeader')) level.prepend(createPart('MenuHeader'));
    const header = query(level, '.MenuHeader') as HTMLElement;
    const opener = openers.get(level);
    if (opener && !query(header, '.MenuHeader__title')) header.prepend(createTitle(labelOf(opener)));
    if (!options().hideBack && !query(header, '.MenuBack')) header.prepend(createBack(options().backLabel));
  };
  const go = (level?: HTMLElement | null, focus?: HTMLElement): void => {
    if ((level ?? null) === currentLevel(menu)) return;
    // Another item may lead there this time, with another title.
    if (level) query(level, '.MenuHeader__title[data-oriel-generated]')?.remove();
    show(level);
    update();
    api.sync();
    if (options().manageFocus) focusStart(menu, focus);
    else if (menu.matches(':focus-within')) menu.focus();
    emit(menu, 'navigate.menu', { path: api.path });
  };

  api.goTo = (id) => {
    const level = id ? find(menu, id) : null;
    if (level?.matches('.MenuLevel') || !id) go(level);
    else warn('menu', menu, `${id} matches no .MenuLevel`);
  };
  api.back = () => {
    const level = currentLevel(menu);
    if (level) go(levelsTo(level).at(-2), openers.get(level));
    return !!level;
  };
  return { update, reset: show };
};

/** Drill-down: `data-x-submenu` shows another level in the same surface. */
export const MenuLevels: Plugin = {
  name: 'menuLevels',
  listen(delegate) {
    addOns.add(addLevels);
    onTrigger(delegate, `${OPENERS},.MenuBack`, (item) => {
      const instance = menus.getInstance(item.closest('.Menu'));
      if (!instance || item.matches('.MenuBack')) return instance?.back();
      const level = levelOf(item);
      if (!level) return;
      openers.set(level, item);
      instance.goTo(level.id);
    });
    delegate('keydown', '.Menu', (menu, event) => {
      const { target } = event;
      const step =
        event.altKey || (target.matches(TEXT_FIELDS) && (target as HTMLInputElement).value) ? 0 : inlineStep(event);
      if (step > 0 && target.matches(OPENERS)) target.click();
      else if (step >= 0 || !menus.getInstance(menu)?.back()) return;
      event.preventDefault();
    });
  },
};
