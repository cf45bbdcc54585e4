// The gallery: for each component's page, a picture made of real markup.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { exampleUrl, isWholePage } from './examples.js';
import { examplesOf } from './links.js';
import { COMPONENT_GROUPS, navigation } from './navigation.js';

/** What would clash with another picture, or make a script act on this one. */
const LIVE_NAME =
  /^(id|for|name|form|list|autofocus|popover\w*|command\w*|data-x-(?!theme)[\w-]+|aria-(controls|describedby|errormessage|labelledby))$/;

/** Takes in the value, whose words would otherwise pass for names. */
const ATTRIBUTE = /\s([\w-]+)(?:="[^"]*"|='[^']*')?/g;

const withoutLiveAttributes = (tag) => tag.replace(ATTRIBUTE, (whole, name) => (LIVE_NAME.test(name) ? '' : whole));

const read = (path) => readFileSync(path, 'utf8');

/** An example at rest: a modal stands in for its button, and every link leads to the component's page. */
function stillOf(html, url) {
  const shown = /^<dialog[^>]*>(.*?)^<\/dialog>/ms.exec(html)?.[1] ?? html;
  return shown
    .replace(/<script.*?<\/script>|<link[^>]*>|<dialog(?![^>]*__menu).*?<\/dialog>/gs, '')
    .replace(/(?<=<\/?)main\b/g, 'div')
    .replace(/<[a-z][^>]*>/g, withoutLiveAttributes)
    .replace(/(?<=<a\s[^>]*href=")[^"]*/g, url);
}

/** A file in site/pictures, else the page's first fragment, else the address of its first whole page. */
function pictureOf({ path, url }) {
  const drawn = `site/pictures/${posix.basename(path, '.md')}.html`;
  if (existsSync(drawn)) return { picture: read(drawn) };
  const examples = examplesOf(path);
  const fragment = examples.map(read).find((html) => !isWholePage(html));
  if (fragment !== undefined) return { picture: stillOf(fragment, url) };
  return { frame: examples.map(exampleUrl)[0] };
}

export const gallery = () =>
  navigation()
    .filter(({ title }) => COMPONENT_GROUPS.includes(title))
    .map(({ title, pages }) => ({ title, pages: pages.map((page) => ({ ...page, ...pictureOf(page) })) }));
