"use strict";
(() => {
  // <define:KNOWN_NAMES>
  var define_KNOWN_NAMES_default = { classes: ["Accordion", "Accordion__content", "Accordion__summary", "Alert", "Alert--danger", "Alert--informative", "Alert--success", "Alert--warning", "Alert__content", "Alert__title", "Avatar", "Avatar--large", "Avatar--small", "AvatarGroup", "Badge", "Badge--accent", "Badge--danger", "Badge--informative", "Badge--success", "Badge--warning", "Breadcrumbs", "Button", "Button--block", "Button--danger", "Button--large", "Button--loading", "Button--medium", "Button--primary", "Button--secondary", "Button--small", "Button--square", "Button--tertiary", "ButtonGroup", "Card", "Card__body", "Card__footer", "Card__header", "Card__title", "Checkbox", "Container", "Container--medium", "Container--small", "Divider", "Divider--vertical", "EmptyState", "EmptyState__description", "EmptyState__title", "Field", "Field--labelFloating", "Field--labelInline", "Field--labelStart", "FieldGroup", "Field__helperText", "Field__label", "Field__validationText", "Flex", "Flex--alignBaseline", "Flex--alignCenter", "Flex--alignContentAround", "Flex--alignContentBetween", "Flex--alignContentCenter", "Flex--alignContentEnd", "Flex--alignContentEvenly", "Flex--alignContentStart", "Flex--alignContentStretch", "Flex--alignEnd", "Flex--alignStart", "Flex--alignStretch", "Flex--column", "Flex--columnReverse", "Flex--container", "Flex--gap0", "Flex--gap1", "Flex--gap2", "Flex--gap3", "Flex--gap4", "Flex--gap5", "Flex--gap6", "Flex--justifyAround", "Flex--justifyBetween", "Flex--justifyCenter", "Flex--justifyEnd", "Flex--justifyEvenly", "Flex--justifyStart", "Flex--noWrap", "Flex--row", "Flex--rowReverse", "Flex--wrap", "Flex--wrapReverse", "Flex__item", "Flex__item--1", "Flex__item--10", "Flex__item--11", "Flex__item--12", "Flex__item--2", "Flex__item--3", "Flex__item--4", "Flex__item--5", "Flex__item--6", "Flex__item--7", "Flex__item--8", "Flex__item--9", "Flex__item--fill", "Flex__item--lg-1", "Flex__item--lg-10", "Flex__item--lg-11", "Flex__item--lg-12", "Flex__item--lg-2", "Flex__item--lg-3", "Flex__item--lg-4", "Flex__item--lg-5", "Flex__item--lg-6", "Flex__item--lg-7", "Flex__item--lg-8", "Flex__item--lg-9", "Flex__item--lg-fill", "Flex__item--md-1", "Flex__item--md-10", "Flex__item--md-11", "Flex__item--md-12", "Flex__item--md-2", "Flex__item--md-3", "Flex__item--md-4", "Flex__item--md-5", "Flex__item--md-6", "Flex__item--md-7", "Flex__item--md-8", "Flex__item--md-9", "Flex__item--md-fill", "Flex__item--sm-1", "Flex__item--sm-10", "Flex__item--sm-11", "Flex__item--sm-12", "Flex__item--sm-2", "Flex__item--sm-3", "Flex__item--sm-4", "Flex__item--sm-5", "Flex__item--sm-6", "Flex__item--sm-7", "Flex__item--sm-8", "Flex__item--sm-9", "Flex__item--sm-fill", "Flex__item--xl-1", "Flex__item--xl-10", "Flex__item--xl-11", "Flex__item--xl-12", "Flex__item--xl-2", "Flex__item--xl-3", "Flex__item--xl-4", "Flex__item--xl-5", "Flex__item--xl-6", "Flex__item--xl-7", "Flex__item--xl-8", "Flex__item--xl-9", "Flex__item--xl-fill", "Grid", "Grid--cols2", "Grid--cols3", "Grid--cols4", "Grid--gap0", "Grid--gap1", "Grid--gap2", "Grid--gap3", "Grid--gap4", "Grid--gap5", "Grid--gap6", "Grid--subgrid", "Icon", "Input", "InputGroup", "InputGroup__addon", "Link", "Link--quiet", "Menu", "Menu--select", "Menu--wrap", "MenuBack", "MenuContent", "MenuDivider", "MenuEmpty", "MenuFooter", "MenuGroup", "MenuGroup__title", "MenuHeader", "MenuHeader__end", "MenuHeader__start", "MenuHeader__title", "MenuInput", "MenuInput__prefix", "MenuItem", "MenuItem--danger", "MenuItem__description", "MenuItem__end", "MenuItem__icon", "MenuLevel", "MenuSearch", "Modal", "Modal--bottom", "Modal--center", "Modal--menu", "Modal--noBackdrop", "Modal--panelBottom", "Modal--panelEnd", "Modal--panelStart", "Modal--panelTop", "Modal--top", "ModalBody", "ModalBody--flush", "ModalBody--tinted", "ModalDialog", "ModalDialog--auto", "ModalDialog--capped", "ModalDialog--danger", "ModalDialog--dockOnMobile", "ModalDialog--expandOnMobile", "ModalDialog--fixedHeight", "ModalDialog--fullBleed", "ModalDialog--fullscreen", "ModalDialog--grow", "ModalDialog--informative", "ModalDialog--large", "ModalDialog--medium", "ModalDialog--nonScrollable", "ModalDialog--scrollable", "ModalDialog--small", "ModalDialog--success", "ModalDialog--takeover", "ModalDialog--warning", "ModalDialog--xsmall", "ModalFooter", "ModalFooter--center", "ModalFooter--left", "ModalFooter--right", "ModalFooter--stacked", "ModalFooter__actions", "ModalFooter__aside", "ModalFooter__description", "ModalHeader", "ModalHeader__actions", "ModalHeader__description", "ModalHeader__label", "ModalHeader__title", "ModalRail", "Navbar", "Navbar--sticky", "Navbar__actions", "Navbar__brand", "Navbar__link", "Navbar__list", "Navbar__menu", "Navbar__toggle", "Pagination", "Pagination__link", "PasswordToggle", "PasswordToggle__hide", "PasswordToggle__show", "Popover", "Popover__title", "Progress", "Progress--danger", "Progress--success", "Progress--warning", "Prose", "Radio", "ScrollView", "ScrollView--horizontal", "ScrollView--vertical", "ScrollView__content", "ScrollView__overflowDecorators", "ScrollView__overflowDecorators--borders", "ScrollView__overflowDecorators--shadows", "ScrollView__viewport", "Select", "SelectTrigger", "SideNav", "SideNav__link", "SideNav__list", "SideNav__menu", "SideNav__title", "SideNav__toggle", "Skeleton", "Skeleton--block", "Skeleton--circle", "Skeleton--short", "SkipLink", "Spinner", "Stack", "Stack--gap0", "Stack--gap1", "Stack--gap2", "Stack--gap3", "Stack--gap4", "Stack--gap5", "Stack--gap6", "Switch", "Table", "Table--compact", "Table--hover", "Table--stickyHeader", "TableWrapper", "Table__numeric", "Table__sort", "Tabs", "TabsPane", "Tabs__item", "Tabs__link", "Tag", "Tile", "Tile--card", "Tile--evenHeight", "Tile--fullBleed", "Tile__body", "Tile__footer", "Tile__header", "Tile__image", "Tile__name", "Tile__overlay", "Tile__overlay--action", "Tile__overlay--onHover", "Tile__overlay--topEnd", "Tile__overlay--topStart", "Tile__target--additional", "Tile__target--covering", "Tile__target--image", "Toast", "Toast--danger", "Toast--informative", "Toast--success", "Toast--warning", "ToastStack", "Tooltip", "Tooltip--dismissible", "TooltipTarget", "TooltipWrapper", "Tooltip__arrow", "Tooltip__close", "accessibility-hidden", "d-block", "d-flex", "d-inline-block", "d-md-block", "d-md-flex", "d-md-none", "d-none", "invisible", "is-dismissed", "is-draggable", "is-empty", "is-filtered", "is-hidden", "is-highlighted", "is-scrolled-at-end", "is-scrolled-at-start", "is-searching", "is-selected", "is-visible", "m-0", "mb-2", "mb-4", "mb-6", "ms-auto", "mt-2", "mt-4", "mt-6", "off-screen", "p-2", "p-4", "p-6", "py-2", "py-4", "py-6", "sr-only", "text-center", "text-end", "text-large", "text-muted", "text-small", "text-start", "text-truncate", "visually-hidden", "w-100", "x-feature-modal-enable-uniform-dialog", "x-feature-tooltip-enable-data-placement", "x-scope"], attributes: ["data-x-activation", "data-x-back-label", "data-x-backdrop-close-disabled", "data-x-cancel-label", "data-x-close-on-backdrop-click", "data-x-close-on-empty", "data-x-close-on-escape", "data-x-config", "data-x-confirm", "data-x-confirm-close", "data-x-confirm-danger", "data-x-confirm-label", "data-x-confirm-title", "data-x-delay", "data-x-describes", "data-x-dismiss", "data-x-drag-label", "data-x-draggable", "data-x-drilldown", "data-x-duration", "data-x-element", "data-x-empty-label", "data-x-enable-flipping", "data-x-enable-flipping-cross-axis", "data-x-enable-shifting", "data-x-enable-sizing", "data-x-flip-fallback-axis-side-direction", "data-x-flip-fallback-placements", "data-x-hash", "data-x-hidden-message", "data-x-hide-back", "data-x-history", "data-x-initial-focus", "data-x-label", "data-x-manage-focus", "data-x-offset", "data-x-open", "data-x-path", "data-x-placeholder", "data-x-placement", "data-x-placement-controlled", "data-x-primary", "data-x-remove-on-close", "data-x-reset-on-select", "data-x-results-label", "data-x-return-focus", "data-x-search", "data-x-search-label", "data-x-shown-message", "data-x-submenu", "data-x-submenu-label", "data-x-target", "data-x-theme", "data-x-theme-locked", "data-x-toggle", "data-x-tooltip", "data-x-trigger", "data-x-value"], privateAttributes: ["data-x-current", "data-x-generated", "data-x-named", "data-x-opened", "data-x-replaced", "data-x-shown", "data-x-side"], toggles: ["menu", "modal", "password", "popover", "scrollView", "select", "tabs", "theme", "tooltip"], dismissals: ["alert", "menu", "modal", "popover", "toast", "tooltip"] };

  // src/core/marks.ts
  var isFirstTime = (node, mark) => !node._oriel?.has(mark) && (node._oriel ??= /* @__PURE__ */ new Set()).add(mark);

  // src/core/warn.ts
  var warn = (plugin, element, cause) => {
    if (isFirstTime(element, cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
  };
  var attempt = (read) => {
    try {
      return read();
    } catch {
    }
  };

  // src/core/dom.ts
  var rootOf = (node) => node.getRootNode();
  var query = (scope, selector) => scope.querySelector(selector);
  var queryAll = (scope, selector) => [
    ...scope.querySelectorAll(selector)
  ];

  // src/core/options.ts
  var flag = (fallback) => [
    fallback,
    "true or false",
    (text) => /^(true|1|)$/i.test(text) ? true : /^(false|0)$/i.test(text) ? false : void 0
  ];
  var listOf = (values, fallback) => [
    fallback,
    `any of ${values.join(", ")}`,
    (text) => {
      const list = text.toLowerCase().match(/[^\s,]+/g);
      return list?.every((value) => values.includes(value)) ? list : void 0;
    }
  ];
  var kebabCase = (key) => key.replace(/[A-Z]/g, "-$&").toLowerCase();
  var overrides = /* @__PURE__ */ new WeakMap();
  var readOptions = (plugin, schema, element) => {
    const reject = (name, given, allowed) => warn(plugin, element, `data-x-${name}=${JSON.stringify(given)} is not valid; use ${allowed}`);
    const json = element.getAttribute("data-x-config")?.trim() || "{}";
    const config = attempt(() => JSON.parse(json));
    if (!config || json[0] !== "{") reject("config", json, "a JSON object");
    const options = {};
    for (const key in schema) {
      const name = kebabCase(key);
      const [fallback, allowed, parse] = schema[key];
      const given = overrides.get(element)?.[key] ?? element.getAttribute(`data-x-${name}`) ?? config?.[key] ?? config?.[name];
      const value = given == null ? fallback : attempt(() => parse(`${given}`.trim()));
      if (value == null) reject(name, given, allowed);
      options[key] = value ?? fallback;
    }
    return options;
  };

  // src/core/target.ts
  var find = (from, reference) => attempt(
    () => rootOf(from).getElementById(reference.trim().replace(/^#/, "")) ?? queryAll(rootOf(from), reference)[0]
  );
  var referenceOf = (trigger) => trigger.getAttribute("data-x-target") ?? trigger.getAttribute("commandfor") ?? trigger.getAttribute("aria-controls") ?? trigger.getAttribute("href")?.split("#")[1] ?? "";

  // src/debug/checks/focus.ts
  var FOCUSABLE = ":is(a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]:not([contenteditable=false])):not(:disabled)";
  var tooltipSchema = { trigger: listOf(["click", "hover", "manual"], ["hover"]) };
  var isOutOfReach = (element, container) => {
    if (element.closest("[inert],[hidden]") || getComputedStyle(element).visibility === "hidden") return true;
    for (let node = element; node && container.contains(node); node = node.parentElement) {
      if (getComputedStyle(node).display === "none") return true;
    }
    return false;
  };
  var hiddenFocusable = {
    name: "hidden-focusable",
    selector: `:is([aria-hidden=true],[aria-hidden=true] *)${FOCUSABLE}:not([tabindex^="-"])`,
    inspect: (element) => !isOutOfReach(element, element.closest("[aria-hidden=true]")) && 'This takes the focus under aria-hidden="true", where a screen reader says nothing. Remove aria-hidden, or use hidden or inert.'
  };
  var unfocusableTooltip = {
    name: "unfocusable-tooltip",
    selector: '[data-x-tooltip]:not([data-x-tooltip=""]),[data-x-toggle=tooltip],.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))',
    inspect(trigger) {
      if (trigger.matches(FOCUSABLE) || query(trigger, FOCUSABLE)) return;
      const holder = trigger.matches("[data-x-toggle=tooltip]") ? find(trigger, referenceOf(trigger)) : trigger.matches("[data-x-tooltip]") ? trigger : trigger.nextElementSibling;
      if (!holder || !readOptions("tooltip", tooltipSchema, holder).trigger.includes("hover")) return;
      return trigger.matches(":disabled") ? 'A disabled control takes no focus, so the keyboard cannot reach its tooltip. Move the tooltip to a wrapper with tabindex="0", or use aria-disabled.' : 'This takes no focus, so the keyboard cannot reach its tooltip. Make it a <button>, or add tabindex="0".';
    }
  };

  // src/debug/accessible-name.ts
  var idsIn = (element, attribute) => element.getAttribute(attribute)?.match(/\S+/g) ?? [];
  var spokenText = (node) => {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
    if (node.matches("[aria-hidden=true],[hidden],style,script")) return "";
    return node.getAttribute("aria-label") || node.getAttribute("alt") || [...node.childNodes].map(spokenText).join("");
  };
  var isLabelled = (element) => [
    element.getAttribute("aria-label"),
    element.getAttribute("title"),
    ...idsIn(element, "aria-labelledby").map((id) => rootOf(element).getElementById(id)?.textContent)
  ].some((text) => text?.trim());

  // src/debug/checks/labels.ts
  var CONTROLS = "button,a[href],summary,[role=button]";
  var unnamedButton = {
    name: "unnamed-button",
    selector: "button,a.Button,[role=button]",
    inspect: (button) => !button.closest("[aria-hidden=true],[hidden]:is(button,a)") && !spokenText(button).trim() && !isLabelled(button) && !button.getAttribute("data-x-tooltip")?.trim() && !button.labels?.length && 'This button has no name, so a screen reader says only "button". Put <span class="sr-only">its name</span> in it.'
  };
  var doubleLabel = {
    name: "double-label",
    selector: `:is(${CONTROLS})[aria-label]:not([data-x-named])`,
    inspect(control) {
      const texts = queryAll(control, ".sr-only,.visually-hidden,.accessibility-hidden");
      const text = texts.map(spokenText).join(" ").trim();
      return !!text && !!control.getAttribute("aria-label")?.trim() && `aria-label replaces the hidden text "${text}", which is then never read. Keep one of the two.`;
    }
  };
  var duplicateTileLink = {
    name: "duplicate-tile-link",
    selector: '.Tile a[href]:not([href="#"],[href=""])',
    inspect(link) {
      const tile = link.closest(".Tile");
      const stops = queryAll(tile, 'a[href]:not([aria-hidden=true][tabindex^="-"])').filter(
        (other) => other.closest(".Tile,dialog,[popover]") === tile && other.href === link.href
      );
      return stops.indexOf(link) > 0 && `This tile links to "${link.getAttribute("href")}" twice. Keep one link, and stretch it with .Tile__target--covering.`;
    }
  };

  // src/debug/nearest.ts
  var distance = (from, to) => {
    let costs = Array.from({ length: to.length + 1 }, (_, index) => index);
    for (const letter of from) {
      const above = costs;
      costs = [above[0] + 1];
      for (let index = 0; index < to.length; index++) {
        const replace = above[index] + (letter === to[index] ? 0 : 1);
        costs.push(Math.min(replace, above[index + 1] + 1, costs[index] + 1));
      }
    }
    return costs[to.length];
  };
  var nearest = (name, candidates) => {
    const distances = candidates.map((candidate) => distance(name.toLowerCase(), candidate.toLowerCase()));
    return candidates[distances.indexOf(Math.min(...distances))];
  };

  // src/debug/checks/names.ts
  var ALPINE = /^data-x-(anchor|bind|cloak|collapse|data|effect|for|html|id|if|ignore|init|intersect|mask|model|modelable|on|ref|resize|show|sort|teleport|text|transition|trap)($|[:.])/;
  var blockOf = (className) => className.split(/__|--/)[0];
  var unknownAttribute = {
    name: "unknown-attribute",
    selector: "*",
    inspect: (element, { known }) => element.getAttributeNames().filter((name) => name.startsWith("data-x-") && !ALPINE.test(name)).filter((name) => !known.attributes.includes(name) && !known.privateAttributes.includes(name)).map((name) => `${name} is not an Oriel attribute. The nearest is ${nearest(name, known.attributes)}.`)
  };
  var unknownPlugin = {
    name: "unknown-plugin",
    selector: "[data-x-toggle],[data-x-dismiss]",
    inspect(element, { root, known }) {
      const started = [...root._oriel ?? []];
      const own = started.filter((name) => !known.toggles.includes(name) && !known.dismissals.includes(name));
      return Object.entries({ "data-x-toggle": known.toggles, "data-x-dismiss": known.dismissals }).flatMap(
        ([attribute, values]) => {
          const value = element.getAttribute(attribute);
          if (value === null || values.includes(value) || own.includes(value)) return [];
          return `${attribute}="${value}" does nothing. The nearest is ${attribute}="${nearest(value, values)}".`;
        }
      );
    }
  };
  var unknownClass = {
    name: "unknown-class",
    selector: '[class*="--"],[class*="__"]',
    inspect: (element, { known, isStyled }) => [...element.classList].flatMap((name) => {
      if (name === blockOf(name) || known.classes.includes(name)) return [];
      const family = known.classes.filter((other) => blockOf(other) === blockOf(name));
      if (!family.length || isStyled(name)) return [];
      return `.${name} is not an Oriel class, and no stylesheet defines it. The nearest is .${nearest(name, family)}.`;
    })
  };

  // src/debug/checks/overlays.ts
  var closingSchema = {
    closeOnEscape: flag(true),
    closeOnBackdropClick: flag(true),
    backdropCloseDisabled: flag(false)
  };
  var EXITS = '[data-x-dismiss=modal],[command$=close],[data-x-primary],a[href]:not([href^="#"]),:is(form *,[form]):is(button:not([type=button],[type=reset]),[type=submit],[type=image])';
  var partsOf = (dialog, selector) => {
    const own = (of) => queryAll(dialog, of).filter((part) => part.closest("dialog,[role$=dialog]") === dialog);
    return [
      ...own(selector),
      ...own("template").flatMap(({ content }) => queryAll(content, selector))
    ];
  };
  var isShell = (dialog) => !dialog.matches("[open]") && !dialog.textContent.trim() && !partsOf(dialog, "template,img,iframe,video,input,button")[0];
  var unnamedDialog = {
    name: "unnamed-dialog",
    selector: "dialog,[role=dialog],[role=alertdialog]",
    inspect: (dialog) => !isShell(dialog) && !isLabelled(dialog) && !(dialog.matches(".Modal") && partsOf(dialog, ".ModalHeader__title").some((title) => title.textContent.trim())) && `This dialog has no name. Add ${dialog.matches(".Modal") ? "a .ModalHeader__title" : "aria-labelledby"} or aria-label.`
  };
  var unclosableModal = {
    name: "unclosable-modal",
    // A busy modal blocks on purpose.
    selector: "dialog.Modal:not([aria-busy=true])",
    inspect(dialog) {
      if (isShell(dialog) || partsOf(dialog, EXITS)[0]) return;
      const options = readOptions("modal", closingSchema, dialog);
      const closedBy = dialog.getAttribute("closedby")?.toLowerCase() ?? "any";
      const byKeyboard = options.closeOnEscape && closedBy !== "none";
      const byPointer = options.closeOnBackdropClick && !options.backdropCloseDisabled && closedBy === "any";
      if (byKeyboard && byPointer) return;
      const limit = byKeyboard ? " without a keyboard" : byPointer ? " by keyboard" : "";
      return `This modal cannot be closed${limit}. Add a button with data-x-dismiss="modal", or aria-busy="true" if it should block.`;
    }
  };
  var misplacedMenuPart = {
    name: "misplaced-menu-part",
    selector: ".MenuContent :is(.MenuHeader,.MenuFooter)",
    inspect(part) {
      const [name, side] = part.matches(".MenuHeader") ? [".MenuHeader", "before"] : [".MenuFooter", "after"];
      return part.closest(".MenuContent,.MenuLevel,.Menu")?.matches(".MenuContent") && `A ${name} inside .MenuContent scrolls away and breaks the menu's roles. Move it ${side} .MenuContent.`;
    }
  };

  // src/debug/checks/references.ts
  var REFERENCES = ["data-x-target", "data-x-submenu", "data-x-describes"];
  var ID_LISTS = ["for", "commandfor", "popovertarget", "aria-labelledby", "aria-describedby"];
  var TRIGGERS = ["modal", "tooltip", "menu", "popover", "tabs"].map((name) => `[data-x-toggle=${name}]`).join();
  var missingTarget = {
    name: "missing-target",
    selector: `${[...REFERENCES, ...ID_LISTS].map((name) => `[${name}]`).join()},${TRIGGERS},.SkipLink[href]`,
    inspect(element, { root }) {
      if (element.matches("[role=listbox] [data-x-submenu]")) return;
      const missing = (what, reference2) => {
        const ids = queryAll(root, "[id]").map((other) => other.getAttribute("id"));
        const id = nearest(reference2.replace(/^#/, ""), ids);
        return `${what} matches no element. ${id ? `The nearest id is "${id}".` : "Give its target that id."}`;
      };
      const messages = [
        ...REFERENCES.flatMap((name) => {
          const reference2 = element.getAttribute(name);
          return reference2 === null || find(element, reference2) ? [] : missing(`${name}="${reference2}"`, reference2);
        }),
        ...ID_LISTS.flatMap(
          (name) => (
            // Other libraries give `for` their own meaning on other elements.
            (name === "for" && !element.matches("label,output") ? [] : idsIn(element, name)).filter((id) => !root.getElementById(id) && !root.getElementById(element.getAttribute(name))).map((id) => missing(`${name}="${id}"`, id))
          )
        )
      ];
      if (!element.matches(`:is(${TRIGGERS},.SkipLink):not([data-x-target],[commandfor],[popovertarget])`)) {
        return messages;
      }
      const reference = referenceOf(element);
      if (!reference) messages.push('This trigger names no target. Add data-x-target="#id".');
      else if (!find(element, reference)) messages.push(missing(`The target "${reference}"`, reference));
      return messages;
    }
  };
  var duplicateId = {
    name: "duplicate-id",
    selector: '[id]:not([id=""])',
    inspect(element, { root }) {
      const id = element.getAttribute("id");
      return root.getElementById(id) !== element && `id="${id}" is already in use, and references reach only the first. Give this element another id.`;
    }
  };

  // src/debug/styled.ts
  var textOf = (sheet) => attempt(
    () => Array.from(
      sheet?.cssRules ?? [],
      (rule) => rule instanceof CSSImportRule ? textOf(rule.styleSheet) : rule.cssText
    ).join()
  ) ?? "";
  var styledIn = (root) => {
    let classes;
    return (className) => {
      classes ??= new Set(
        [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => textOf(sheet).match(/\.[\w-]+/g) ?? [])
      );
      return classes.has(`.${className}`);
    };
  };

  // src/debug/inspect.ts
  var CHECKS = [
    unknownAttribute,
    unknownPlugin,
    unknownClass,
    missingTarget,
    duplicateId,
    unnamedDialog,
    unnamedButton,
    unclosableModal,
    hiddenFocusable,
    doubleLabel,
    unfocusableTooltip,
    duplicateTileLink,
    misplacedMenuPart
  ];
  var isIgnored = (element, check) => !!element.closest(`[data-debug-ignore=""],[data-debug-ignore~="${check}"]`);
  var rootsIn = (root) => [
    root,
    ...queryAll(root, "*").flatMap(({ shadowRoot }) => shadowRoot ? rootsIn(shadowRoot) : [])
  ];
  var inspect = (root, known) => {
    const page2 = { root, known, isStyled: styledIn(root) };
    return CHECKS.flatMap(
      (check) => queryAll(root, check.selector).flatMap(
        (element) => [check.inspect(element, page2) || []].flat().filter(() => !isIgnored(element, check.name)).map((message) => ({ element, message: `${message} [${check.name}]` }))
      )
    );
  };

  // src/debug/watch.ts
  var PAUSE = 150;
  var watch = (known) => {
    let timer;
    const schedule = () => timer ??= setTimeout(report, PAUSE);
    const observer = new MutationObserver(
      (records) => records.some((each) => each.attributeName !== "style") && schedule()
    );
    const check = () => rootsIn(document).flatMap((root) => inspect(root, known));
    const report = () => {
      timer = void 0;
      for (const root of rootsIn(document)) observer.observe(root, { subtree: true, childList: true, attributes: true });
      for (const { element, message } of check()) warn("debug", element, message);
    };
    if (document.readyState === "complete") schedule();
    else addEventListener("load", schedule);
    return check;
  };

  // src/entries/debug.ts
  var page = globalThis;
  if (globalThis.document && !page.OrielDebug?.check) page.OrielDebug = { check: watch(define_KNOWN_NAMES_default) };
})();
//# sourceMappingURL=oriel.debug.js.map
