import { emitChange } from "../../behaviors/fields/change.js";
import { afterSetting } from "../../behaviors/fields/setters.js";
import { focusFirst } from "../../behaviors/focus/focus.js";
import { announce } from "../../behaviors/page/status.js";
import { isConnected, matches } from "../../core/dom.js";
import { onAbort } from "../../core/events.js";
import { defineInstances } from "../../core/instances.js";
import { onMorph, placeAfter } from "../../core/morph.js";
import { warn } from "../../core/warn.js";
import { BOXES, createBox, HOSTS, inputOf } from "./box.js";
import { filesOf, holds, keyOf, setFiles } from "./files.js";
import { createList } from "./list.js";
import { withFoldersOpened } from "./offer.js";
import { mostAtOnce, schema } from "./options.js";
import { sift, takesMany } from "./sift.js";
const drops = defineInstances("fileDrop", HOSTS, schema, (host, options, lifetime) => {
  const box = host instanceof HTMLInputElement ? createBox(host) : void 0;
  const list = createList(host, remove);
  let kept = [];
  let isSaved = false;
  let isNew = true;
  function show(input, files, refusals = []) {
    kept = files;
    setFiles(input, files);
    list.show(files, refusals, options());
  }
  function remove(file) {
    const input = inputOf(host);
    if (!input || matches(input, ":disabled")) return;
    const index = kept.findIndex((other) => keyOf(other) === keyOf(file));
    const others = kept.filter((_file, other) => other !== index);
    show(input, others);
    const buttons = list.buttons();
    focusFirst([buttons[index], buttons.at(-1), input]);
    emitChange(input);
  }
  function take(input, offer) {
    const { files, refusals, news } = sift(input, kept, offer, options());
    isSaved = false;
    show(input, files, refusals);
    announce(host, news);
  }
  function takeChosen(input, isByPerson) {
    if (holds(input, kept)) return;
    const files = filesOf(input);
    if (isByPerson || files.length > 0) take(input, { files, folders: [] });
    else follow();
  }
  async function takeDropped(input, offer) {
    const opensFolders = input.webkitdirectory && offer.folders.length > 0;
    const opened = opensFolders ? await withFoldersOpened(offer, mostAtOnce(options())) : offer;
    follow();
    const before = kept;
    take(input, opened);
    if (kept !== before) emitChange(input);
  }
  function takeEarly(input) {
    isNew = false;
    const files = filesOf(input);
    if (files.length > 0) take(input, { files, folders: [] });
    if (!holds(input, files)) queueMicrotask(() => emitChange(input));
  }
  function follow() {
    if (lifetime.aborted || !isConnected(host)) return;
    const input = inputOf(host);
    if (!input) return warn("fileDrop", host, `${BOXES} has no file input`);
    if (box) {
      const text = options()[takesMany(input) ? "multiplePrompt" : "prompt"];
      if (box.prompt.textContent !== text) box.prompt.textContent = text;
    }
    placeAfter(host, ...box ? [box.element] : [], list.element);
    if (isNew) takeEarly(input);
    else if (!holds(input, kept)) show(input, filesOf(input));
    list.update(options(), input.disabled);
    for (const name of ["value", "files"]) {
      afterSetting(input, HTMLInputElement.prototype, name, () => queueMicrotask(follow));
    }
  }
  onMorph(host, lifetime, () => {
    const input = inputOf(host);
    if (input && isSaved) show(input, []);
    else if (input) setFiles(input, kept);
    follow();
  });
  onAbort(lifetime, () => {
    box?.element.remove();
    list.element.remove();
  });
  return {
    takeChosen,
    takeDropped,
    follow,
    clear: (input) => show(input, []),
    noteSaved: () => isSaved = true
  };
});
export {
  drops
};
//# sourceMappingURL=instance.js.map
