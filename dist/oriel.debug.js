"use strict";
(() => {
  // <define:KNOWN_NAMES>
  var define_KNOWN_NAMES_default = { classes: ["Accordion", "Accordion__content", "Accordion__summary", "Alert", "Alert--danger", "Alert--informative", "Alert--success", "Alert--warning", "Alert__content", "Alert__title", "AppShell", "AppShell__brand", "AppShell__header", "AppShell__main", "AppShell__menu", "AppShell__sidebar", "Avatar", "Avatar--large", "Avatar--small", "AvatarGroup", "Badge", "Badge--accent", "Badge--danger", "Badge--dot", "Badge--informative", "Badge--success", "Badge--warning", "Breadcrumbs", "BulkActions", "Button", "Button--block", "Button--danger", "Button--large", "Button--loading", "Button--medium", "Button--primary", "Button--secondary", "Button--small", "Button--square", "Button--success", "Button--tertiary", "Button--warning", "ButtonGroup", "Calendar", "Calendar__clear", "Calendar__day", "Calendar__done", "Calendar__error", "Calendar__grid", "Calendar__header", "Calendar__month", "Calendar__months", "Calendar__presets", "Calendar__select", "Calendar__time", "Calendar__times", "Calendar__title", "Calendar__turn", "Calendar__week", "Calendar__weekday", "Card", "Card__body", "Card__description", "Card__footer", "Card__header", "Card__title", "Checkbox", "ChoiceCard", "ChoiceCard__description", "ChoiceCard__title", "Container", "Container--medium", "Container--small", "DatePicker__toggle", "DescriptionList", "DescriptionList--stacked", "Divider", "Divider--vertical", "EmptyState", "EmptyState__description", "EmptyState__title", "ErrorSummary", "ErrorSummary__list", "ErrorSummary__title", "Field", "Field--labelFloating", "Field--labelInline", "Field--labelStart", "FieldGroup", "Field__error", "Field__helperText", "Field__label", "Field__label--required", "Field__validationText", "FileDrop", "FileDrop__file", "FileDrop__list", "FileDrop__name", "FileDrop__prompt", "FileDrop__refusal", "FileDrop__size", "FileDrop__tile", "Flex", "Flex--alignBaseline", "Flex--alignCenter", "Flex--alignContentAround", "Flex--alignContentBetween", "Flex--alignContentCenter", "Flex--alignContentEnd", "Flex--alignContentEvenly", "Flex--alignContentStart", "Flex--alignContentStretch", "Flex--alignEnd", "Flex--alignStart", "Flex--alignStretch", "Flex--column", "Flex--columnReverse", "Flex--container", "Flex--gap0", "Flex--gap1", "Flex--gap2", "Flex--gap3", "Flex--gap4", "Flex--gap5", "Flex--gap6", "Flex--justifyAround", "Flex--justifyBetween", "Flex--justifyCenter", "Flex--justifyEnd", "Flex--justifyEvenly", "Flex--justifyStart", "Flex--noWrap", "Flex--row", "Flex--rowReverse", "Flex--wrap", "Flex--wrapReverse", "Flex__item", "Flex__item--1", "Flex__item--10", "Flex__item--11", "Flex__item--12", "Flex__item--2", "Flex__item--3", "Flex__item--4", "Flex__item--5", "Flex__item--6", "Flex__item--7", "Flex__item--8", "Flex__item--9", "Flex__item--fill", "Flex__item--lg-1", "Flex__item--lg-10", "Flex__item--lg-11", "Flex__item--lg-12", "Flex__item--lg-2", "Flex__item--lg-3", "Flex__item--lg-4", "Flex__item--lg-5", "Flex__item--lg-6", "Flex__item--lg-7", "Flex__item--lg-8", "Flex__item--lg-9", "Flex__item--lg-fill", "Flex__item--md-1", "Flex__item--md-10", "Flex__item--md-11", "Flex__item--md-12", "Flex__item--md-2", "Flex__item--md-3", "Flex__item--md-4", "Flex__item--md-5", "Flex__item--md-6", "Flex__item--md-7", "Flex__item--md-8", "Flex__item--md-9", "Flex__item--md-fill", "Flex__item--sm-1", "Flex__item--sm-10", "Flex__item--sm-11", "Flex__item--sm-12", "Flex__item--sm-2", "Flex__item--sm-3", "Flex__item--sm-4", "Flex__item--sm-5", "Flex__item--sm-6", "Flex__item--sm-7", "Flex__item--sm-8", "Flex__item--sm-9", "Flex__item--sm-fill", "Flex__item--xl-1", "Flex__item--xl-10", "Flex__item--xl-11", "Flex__item--xl-12", "Flex__item--xl-2", "Flex__item--xl-3", "Flex__item--xl-4", "Flex__item--xl-5", "Flex__item--xl-6", "Flex__item--xl-7", "Flex__item--xl-8", "Flex__item--xl-9", "Flex__item--xl-fill", "Footer", "Footer__list", "Form", "Form--columns", "Form--markRequired", "Form__table", "Grid", "Grid--cols2", "Grid--cols3", "Grid--cols4", "Grid--gap0", "Grid--gap1", "Grid--gap2", "Grid--gap3", "Grid--gap4", "Grid--gap5", "Grid--gap6", "Grid--subgrid", "Icon", "Indicator", "Indicator--accent", "Indicator--dot", "Indicator--success", "Indicator--warning", "Input", "Input--code", "Input--grow", "Input--large", "Input--small", "InputGroup", "InputGroup__addon", "Kbd", "Link", "Link--quiet", "List", "List__content", "List__description", "List__end", "List__item", "List__title", "Menu", "Menu--inline", "Menu--select", "Menu--suggestions", "Menu--wrap", "MenuBack", "MenuContent", "MenuDivider", "MenuEmpty", "MenuFooter", "MenuGroup", "MenuGroup__title", "MenuHeader", "MenuHeader__end", "MenuHeader__start", "MenuHeader__title", "MenuInput", "MenuInput__prefix", "MenuItem", "MenuItem--danger", "MenuItem__description", "MenuItem__end", "MenuItem__icon", "MenuItem__image", "MenuLevel", "MenuNotice", "MenuSearch", "Modal", "Modal--bottom", "Modal--center", "Modal--menu", "Modal--noBackdrop", "Modal--panelBottom", "Modal--panelEnd", "Modal--panelStart", "Modal--panelTop", "Modal--top", "ModalBody", "ModalBody--flush", "ModalBody--tinted", "ModalDialog", "ModalDialog--auto", "ModalDialog--capped", "ModalDialog--danger", "ModalDialog--dockOnMobile", "ModalDialog--expandOnMobile", "ModalDialog--fixedHeight", "ModalDialog--fullBleed", "ModalDialog--fullscreen", "ModalDialog--grow", "ModalDialog--informative", "ModalDialog--large", "ModalDialog--medium", "ModalDialog--nonScrollable", "ModalDialog--scrollable", "ModalDialog--small", "ModalDialog--success", "ModalDialog--takeover", "ModalDialog--warning", "ModalDialog--xsmall", "ModalFooter", "ModalFooter--center", "ModalFooter--left", "ModalFooter--right", "ModalFooter--stacked", "ModalFooter__actions", "ModalFooter__aside", "ModalFooter__description", "ModalHeader", "ModalHeader__actions", "ModalHeader__description", "ModalHeader__label", "ModalHeader__title", "ModalRail", "Navbar", "Navbar--sticky", "Navbar__actions", "Navbar__brand", "Navbar__link", "Navbar__list", "Navbar__menu", "Navbar__toggle", "PageHeader", "PageHeader__actions", "PageHeader__description", "PageHeader__title", "Pagination", "Pagination__link", "PasswordToggle", "PasswordToggle__hide", "PasswordToggle__show", "Popover", "Popover__title", "Progress", "Progress--danger", "Progress--success", "Progress--warning", "Prose", "Radio", "RepeaterRow", "ScrollView", "ScrollView--horizontal", "ScrollView--vertical", "ScrollView__content", "ScrollView__overflowDecorators", "ScrollView__overflowDecorators--borders", "ScrollView__overflowDecorators--shadows", "ScrollView__viewport", "Segmented", "Segmented--large", "Segmented--small", "Segmented__item", "Select", "Select--large", "Select--small", "SelectBox", "SelectBox--chips", "SelectBox__clear", "SelectTrigger", "SelectTrigger--multiple", "SideNav", "SideNav__count", "SideNav__group", "SideNav__link", "SideNav__list", "SideNav__menu", "SideNav__title", "SideNav__toggle", "Skeleton", "Skeleton--block", "Skeleton--circle", "Skeleton--short", "SkipLink", "Spinner", "Stack", "Stack--gap0", "Stack--gap1", "Stack--gap2", "Stack--gap3", "Stack--gap4", "Stack--gap5", "Stack--gap6", "Stat", "Stat__label", "Stat__note", "Stat__value", "Steps", "Steps__description", "Steps__item", "Switch", "Table", "Table--compact", "Table--hover", "Table--long", "Table--stack", "Table--stickyColumn", "Table--stickyHeader", "Table--striped", "TableWrapper", "Table__numeric", "Table__select", "Table__sort", "Tabs", "Tabs--vertical", "TabsPane", "Tabs__item", "Tabs__link", "Tag", "Tile", "Tile--card", "Tile--evenHeight", "Tile--fullBleed", "Tile__body", "Tile__footer", "Tile__header", "Tile__image", "Tile__name", "Tile__overlay", "Tile__overlay--action", "Tile__overlay--onHover", "Tile__overlay--topEnd", "Tile__overlay--topStart", "Tile__target--additional", "Tile__target--covering", "Tile__target--image", "Timeline", "Timeline__item", "Timeline__marker", "Timeline__marker--danger", "Timeline__marker--informative", "Timeline__marker--success", "Timeline__marker--warning", "Timeline__time", "Toast", "Toast--danger", "Toast--informative", "Toast--success", "Toast--warning", "ToastStack", "Toast__action", "Toast__title", "Toolbar", "Toolbar__end", "Toolbar__search", "Tooltip", "Tooltip--dismissible", "TooltipTarget", "TooltipWrapper", "Tooltip__arrow", "Tooltip__close", "accessibility-hidden", "actions", "align-items-baseline", "align-items-center", "align-items-end", "align-items-start", "align-items-stretch", "align-self-baseline", "align-self-center", "align-self-end", "align-self-start", "align-self-stretch", "bg-accent-subtle", "bg-background", "bg-danger-subtle", "bg-informative-subtle", "bg-success-subtle", "bg-surface", "bg-surface-muted", "bg-surface-raised", "bg-warning-subtle", "border", "border-0", "border-bottom", "border-end", "border-start", "border-top", "d-block", "d-flex", "d-grid", "d-inline", "d-inline-block", "d-inline-flex", "d-lg-block", "d-lg-flex", "d-lg-grid", "d-lg-inline", "d-lg-inline-block", "d-lg-inline-flex", "d-lg-none", "d-md-block", "d-md-flex", "d-md-grid", "d-md-inline", "d-md-inline-block", "d-md-inline-flex", "d-md-none", "d-none", "d-print-block", "d-print-flex", "d-print-grid", "d-print-inline", "d-print-inline-block", "d-print-inline-flex", "d-print-none", "d-sm-block", "d-sm-flex", "d-sm-grid", "d-sm-inline", "d-sm-inline-block", "d-sm-inline-flex", "d-sm-none", "d-xl-block", "d-xl-flex", "d-xl-grid", "d-xl-inline", "d-xl-inline-block", "d-xl-inline-flex", "d-xl-none", "error", "errorlist", "errors", "field", "field_with_errors", "flex-1", "flex-column", "flex-fill", "flex-none", "flex-nowrap", "flex-row", "flex-wrap", "fw-bold", "fw-medium", "fw-normal", "fw-semibold", "gap-0", "gap-1", "gap-12", "gap-2", "gap-3", "gap-4", "gap-5", "gap-6", "gap-8", "gap-x-0", "gap-x-1", "gap-x-12", "gap-x-2", "gap-x-3", "gap-x-4", "gap-x-5", "gap-x-6", "gap-x-8", "gap-y-0", "gap-y-1", "gap-y-12", "gap-y-2", "gap-y-3", "gap-y-4", "gap-y-5", "gap-y-6", "gap-y-8", "h-100", "helptext", "invalid-feedback", "invisible", "is-active", "is-chosen", "is-dismissed", "is-draggable", "is-dragging", "is-empty", "is-end", "is-filtered", "is-hidden", "is-highlighted", "is-invalid", "is-outside", "is-scrolled-at-end", "is-scrolled-at-start", "is-searching", "is-selected", "is-start", "is-visible", "justify-content-between", "justify-content-center", "justify-content-end", "justify-content-start", "m-0", "m-1", "m-12", "m-2", "m-3", "m-4", "m-5", "m-6", "m-8", "m-auto", "max-w-100", "max-w-medium", "max-w-prose", "max-w-small", "mb-0", "mb-1", "mb-12", "mb-2", "mb-3", "mb-4", "mb-5", "mb-6", "mb-8", "mb-auto", "me-0", "me-1", "me-12", "me-2", "me-3", "me-4", "me-5", "me-6", "me-8", "me-auto", "min-w-0", "ms-0", "ms-1", "ms-12", "ms-2", "ms-3", "ms-4", "ms-5", "ms-6", "ms-8", "ms-auto", "mt-0", "mt-1", "mt-12", "mt-2", "mt-3", "mt-4", "mt-5", "mt-6", "mt-8", "mt-auto", "mx-0", "mx-1", "mx-12", "mx-2", "mx-3", "mx-4", "mx-5", "mx-6", "mx-8", "mx-auto", "my-0", "my-1", "my-12", "my-2", "my-3", "my-4", "my-5", "my-6", "my-8", "my-auto", "nonfield", "nonform", "off-screen", "overflow-auto", "overflow-hidden", "overflow-visible", "p-0", "p-1", "p-12", "p-2", "p-3", "p-4", "p-5", "p-6", "p-8", "pb-0", "pb-1", "pb-12", "pb-2", "pb-3", "pb-4", "pb-5", "pb-6", "pb-8", "pe-0", "pe-1", "pe-12", "pe-2", "pe-3", "pe-4", "pe-5", "pe-6", "pe-8", "position-relative", "ps-0", "ps-1", "ps-12", "ps-2", "ps-3", "ps-4", "ps-5", "ps-6", "ps-8", "pt-0", "pt-1", "pt-12", "pt-2", "pt-3", "pt-4", "pt-5", "pt-6", "pt-8", "px-0", "px-1", "px-12", "px-2", "px-3", "px-4", "px-5", "px-6", "px-8", "py-0", "py-1", "py-12", "py-2", "py-3", "py-4", "py-5", "py-6", "py-8", "required", "rounded", "sr-only", "text-accent", "text-break", "text-center", "text-danger", "text-default", "text-end", "text-informative", "text-large", "text-lines", "text-medium", "text-muted", "text-nowrap", "text-small", "text-start", "text-success", "text-truncate", "text-warning", "text-wrap", "text-xlarge", "text-xsmall", "text-xxlarge", "visually-hidden", "w-100", "w-auto", "x-feature-modal-enable-uniform-dialog", "x-feature-tooltip-enable-data-placement", "x-scope"], attributes: ["data-x-activation", "data-x-added-many-message", "data-x-added-message", "data-x-back-label", "data-x-backdrop-close-disabled", "data-x-cancel-label", "data-x-change-label", "data-x-chips", "data-x-clear-label", "data-x-clearable", "data-x-close-label", "data-x-close-on-backdrop-click", "data-x-close-on-empty", "data-x-close-on-escape", "data-x-config", "data-x-confirm", "data-x-confirm-close", "data-x-confirm-danger", "data-x-confirm-label", "data-x-confirm-leave", "data-x-confirm-title", "data-x-copied-message", "data-x-copy-status", "data-x-count", "data-x-count-message", "data-x-create", "data-x-create-label", "data-x-delay", "data-x-density", "data-x-describes", "data-x-description", "data-x-disabled-dates", "data-x-disabled-days", "data-x-dismiss", "data-x-done-label", "data-x-drag-label", "data-x-draggable", "data-x-drilldown", "data-x-duration", "data-x-element", "data-x-empty-label", "data-x-enable-flipping", "data-x-enable-flipping-cross-axis", "data-x-enable-shifting", "data-x-enable-sizing", "data-x-end-time-label", "data-x-enhance", "data-x-errors", "data-x-failed-label", "data-x-failed-message", "data-x-first-day", "data-x-flip-fallback-axis-side-direction", "data-x-flip-fallback-placements", "data-x-folder-message", "data-x-gap-message", "data-x-hash", "data-x-help", "data-x-hidden-message", "data-x-hide-back", "data-x-history", "data-x-hotkey", "data-x-ignore", "data-x-image", "data-x-initial-focus", "data-x-inline", "data-x-kept-message", "data-x-keys-message", "data-x-keywords", "data-x-label", "data-x-leading-errors", "data-x-leave-message", "data-x-left-out-label", "data-x-loading-label", "data-x-manage-focus", "data-x-max", "data-x-max-days", "data-x-max-days-message", "data-x-max-files", "data-x-max-files-message", "data-x-max-label", "data-x-max-size", "data-x-min", "data-x-min-days", "data-x-min-days-message", "data-x-min-length", "data-x-min-length-label", "data-x-month-label", "data-x-months", "data-x-more-message", "data-x-multiple-prompt", "data-x-next-label", "data-x-offset", "data-x-open", "data-x-opened", "data-x-order-message", "data-x-paste-message", "data-x-path", "data-x-placeholder", "data-x-placement", "data-x-placement-controlled", "data-x-presets", "data-x-previews", "data-x-previous-label", "data-x-primary", "data-x-prompt", "data-x-range-end", "data-x-range-gaps", "data-x-release-after", "data-x-remove-label", "data-x-remove-on-close", "data-x-removed-message", "data-x-resend-message", "data-x-reset-on-select", "data-x-results-label", "data-x-retry-label", "data-x-return-focus", "data-x-search", "data-x-search-label", "data-x-selected-count", "data-x-shown-message", "data-x-sidebar-folded", "data-x-size-message", "data-x-source", "data-x-source-label", "data-x-source-param", "data-x-source-value", "data-x-source-with", "data-x-start-message", "data-x-start-time-label", "data-x-submenu", "data-x-submenu-label", "data-x-submit-once", "data-x-summary-item", "data-x-summary-row-item", "data-x-tab-message", "data-x-target", "data-x-theme", "data-x-theme-locked", "data-x-themes", "data-x-time-label", "data-x-time-message", "data-x-today-label", "data-x-toggle", "data-x-too-many-label", "data-x-too-many-message", "data-x-tooltip", "data-x-trigger", "data-x-type-message", "data-x-unavailable-message", "data-x-value", "data-x-year-label"], toggles: ["autocomplete", "collapse", "copy", "datePicker", "fileDrop", "menu", "modal", "password", "popover", "repeater", "scrollView", "select", "selectAll", "sidebar", "tabs", "theme", "tooltip"], dismissals: ["alert", "menu", "modal", "popover", "repeater", "selectAll", "toast", "tooltip"] };

  // src/core/shared.ts
  var STORE = /* @__PURE__ */ Symbol.for("oriel");
  function shared(name, initial) {
    const page2 = globalThis;
    page2[STORE] ??= {};
    const store = page2[STORE];
    store[name] ??= initial;
    return store[name];
  }
  function marksOf(node) {
    const marks = shared("marks", /* @__PURE__ */ new WeakMap());
    const own = marks.get(node) ?? /* @__PURE__ */ new Set();
    marks.set(node, own);
    return own;
  }
  function isFirstTime(node, mark) {
    const marks = marksOf(node);
    const isNew = !marks.has(mark);
    marks.add(mark);
    return isNew;
  }

  // src/core/warn.ts
  function warn(plugin, element, cause) {
    if (isFirstTime(element, cause)) console.warn(`Oriel ${plugin}: ${cause}`, element);
  }
  function attempt(read) {
    try {
      return read();
    } catch {
      return void 0;
    }
  }

  // src/core/dom.ts
  var IGNORED = "[data-x-ignore] *";
  var pastFields = {
    get(form, key) {
      const member = Reflect.get(HTMLFormElement.prototype, key, form);
      return typeof member === "function" ? member.bind(form) : member;
    },
    set: (form, key, value) => Reflect.set(HTMLFormElement.prototype, key, value, form)
  };
  function native(target) {
    return target instanceof HTMLFormElement ? new Proxy(target, pastFields) : target;
  }
  function rootOf(node) {
    return native(node).getRootNode();
  }
  function parentOf(node) {
    return native(node).parentElement;
  }
  function contains(container, node) {
    return native(container).contains(node ?? null);
  }
  function matches(target, selector) {
    return target instanceof Element && native(target).matches(selector);
  }
  function closest(target, selector) {
    return target instanceof Element ? native(target).closest(selector) : null;
  }
  function queryEvery(scope, selector) {
    return Array.from(native(scope).querySelectorAll(selector));
  }
  function queryAll(scope, selector) {
    return queryEvery(scope, selector).filter((element) => !matches(element, IGNORED));
  }
  function query(scope, selector) {
    const first = native(scope).querySelector(selector);
    return matches(first, IGNORED) ? queryAll(scope, selector)[0] ?? null : first;
  }
  function textOf(node) {
    return node ? (native(node).textContent ?? "").trim() : "";
  }
  function attributeOf(element, name) {
    return native(element).getAttribute(name);
  }

  // src/core/language-store.ts
  var languages = shared("languages", /* @__PURE__ */ new Map());

  // src/core/languages.ts
  var languageSeekers = /* @__PURE__ */ new Set();
  var tagsByLang = /* @__PURE__ */ new Map();
  function langAt(element) {
    return attributeOf(closest(element, "[lang]") ?? document.documentElement, "lang") ?? "";
  }
  function tagsAt(element) {
    const lang = langAt(element);
    const known = tagsByLang.get(lang);
    if (known) return known;
    const locale = attempt(() => new Intl.Locale(lang.replaceAll("_", "-")));
    const language = locale?.language.replace(/^n[on]$/, "nb") ?? "";
    const tags = locale ? [String(locale), `${language}-${locale.maximize().script ?? ""}`, language] : [];
    tagsByLang.set(lang, tags);
    for (const seek of languageSeekers) seek(tags);
    return tags;
  }
  function declaredLanguageOf(element) {
    return tagsAt(element)[0];
  }
  function languageOf(element) {
    return declaredLanguageOf(element) ?? navigator.language;
  }
  function translationAt(element) {
    if (/^(en\b|$)/i.test(langAt(element))) return {};
    const tag = tagsAt(element).find((one) => languages.has(one)) ?? "";
    return languages.get(tag) ?? {};
  }

  // src/core/printed.ts
  function unwrapList(text) {
    const inside = /^(?:#?<\w+:? |\w+\((?=[[{]))?[[({](.*?)(?:[\]}][>)]?|\))$/s.exec(text)?.[1] ?? text;
    return inside.replace(/"\d+":|["'\\]/g, "");
  }
  function itemsOf(text) {
    return unwrapList(text).match(/[^\s,;:|]+/g) ?? [];
  }

  // src/core/options.ts
  function flag(fallback) {
    return {
      fallback,
      allowed: "true or false",
      parse(text) {
        if (/^(true|1|)$/i.test(text)) return true;
        return /^(false|0)$/i.test(text) ? false : void 0;
      }
    };
  }
  function oneOf(values, fallback) {
    return {
      fallback,
      allowed: values.join(", "),
      parse: (text) => values.find((value) => value === text.toLowerCase())
    };
  }
  function many(item, fallback = []) {
    return {
      fallback,
      allowed: `any of ${item.allowed}`,
      parse(text, reading) {
        const items = itemsOf(text);
        const values = items.flatMap((one) => item.parse(one) ?? []);
        if (values.length === items.length) return values;
        if (values.length === 0) return void 0;
        reading?.complain(`${items.filter((one) => item.parse(one) === void 0).join(", ")} is left out`);
        return values;
      }
    };
  }
  function listOf(values, fallback) {
    return many(oneOf(values, values[0]), fallback);
  }
  function kebabCase(key) {
    return key.replace(/[A-Z]/g, "-$&").toLowerCase();
  }
  var overrides = shared("overrides", /* @__PURE__ */ new WeakMap());
  function readJson(plugin, element, attribute) {
    if (!element) return {};
    const json = attributeOf(element, attribute)?.trim() ?? "";
    if (json === "") return {};
    const parsed = json.startsWith("{") ? attempt(() => JSON.parse(json)) : void 0;
    if (!parsed) warn(plugin, element, `${attribute}=${JSON.stringify(json)} is not valid; use a JSON object`);
    return parsed ?? {};
  }
  function parseGiven(plugin, element, attribute, given, { allowed, parse }) {
    let cause = "";
    const reading = { language: () => languageOf(element), complain: (text) => cause ||= `: ${text}` };
    const value = attempt(() => parse(String(given).trim(), reading));
    if (value === void 0 || cause !== "") {
      warn(plugin, element, `${attribute}=${JSON.stringify(given)} is not valid${cause}; use ${allowed}`);
    }
    return value;
  }
  var entriesBySchema = /* @__PURE__ */ new WeakMap();
  function parseOver(plugin, schema2, element, weaker, givenFor) {
    const entries = entriesBySchema.get(schema2) ?? Object.entries(schema2).map(([key, option]) => [key, kebabCase(key), option]);
    entriesBySchema.set(schema2, entries);
    const options = {};
    for (const [key, name, option] of entries) {
      const given = givenFor(key, name);
      const value = given == null ? void 0 : parseGiven(plugin, element, `data-x-${name}`, given, option);
      options[key] = value ?? weaker[key] ?? option.fallback;
    }
    return options;
  }
  function pageDefaults(plugin, schema2, near = document.documentElement) {
    const meta = query(document.head, "meta[name=oriel-config]");
    const config = readJson("config", meta, "content")[plugin];
    return parseOver(
      plugin,
      schema2,
      meta ?? document.head,
      translationAt(near)[plugin] ?? {},
      (key, name) => config?.[key] ?? config?.[name]
    );
  }
  function readOptions(plugin, schema2, element, defaults = pageDefaults(plugin, schema2, element)) {
    const config = readJson(plugin, element, "data-x-config");
    const passed = overrides.get(element);
    return parseOver(
      plugin,
      schema2,
      element,
      defaults,
      (key, name) => passed?.[key] ?? attributeOf(element, `data-x-${name}`) ?? config[key] ?? config[name]
    );
  }

  // src/core/target.ts
  function byId(from, id) {
    const found = attempt(() => rootOf(from).getElementById(id)) ?? null;
    return matches(found, IGNORED) ? bySelector(from, `#${CSS.escape(id)}`) : found;
  }
  function bySelector(from, selector) {
    return attempt(() => query(rootOf(from), selector)) ?? null;
  }
  function byFragment(from, address) {
    const fragment = /#(.*)/s.exec(address)?.[1] ?? "";
    const root = rootOf(from);
    return attempt(() => root.getElementById(fragment) ?? root.getElementById(decodeURIComponent(fragment))) ?? null;
  }
  function byReference(from, reference) {
    return byId(from, reference.trim().replace(/^#/, "")) ?? bySelector(from, reference);
  }
  function findTarget(trigger) {
    const reference = attributeOf(trigger, "data-x-target");
    if (reference !== null) return byReference(trigger, reference);
    const id = attributeOf(trigger, "commandfor") ?? attributeOf(trigger, "aria-controls");
    return id === null ? byFragment(trigger, attributeOf(trigger, "href") ?? "") : byId(trigger, id);
  }

  // src/debug/checks/focus.ts
  var FOCUSABLE = ":is(a[href],button,input:not([type=hidden]),select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]:not([contenteditable=false])):not(:disabled)";
  var tooltipSchema = { trigger: listOf(["click", "hover", "manual"], ["hover"]) };
  function isOutOfReach(element, container) {
    if (closest(element, "[inert],[hidden]") || getComputedStyle(element).visibility === "hidden") return true;
    for (let node = element; node && contains(container, node); node = parentOf(node)) {
      if (getComputedStyle(node).display === "none") return true;
    }
    return false;
  }
  var hiddenFocusable = {
    name: "hidden-focusable",
    selector: `:is([aria-hidden=true],[aria-hidden=true] *)${FOCUSABLE}:not([tabindex^="-"])`,
    inspect(element) {
      if (isOutOfReach(element, closest(element, "[aria-hidden=true]") ?? element)) return void 0;
      return 'This takes the focus under aria-hidden="true", where a screen reader says nothing. Remove aria-hidden, or use hidden or inert.';
    }
  };
  function optionsHolderOf(trigger) {
    if (matches(trigger, "[data-x-toggle=tooltip]")) return findTarget(trigger);
    return matches(trigger, "[data-x-tooltip]") ? trigger : native(trigger).nextElementSibling;
  }
  var unfocusableTooltip = {
    name: "unfocusable-tooltip",
    selector: '[data-x-tooltip]:not([data-x-tooltip=""]),[data-x-toggle=tooltip],.TooltipTarget:has(+.Tooltip:not(.is-hidden,.is-visible))',
    inspect(trigger) {
      if (matches(trigger, FOCUSABLE) || query(trigger, FOCUSABLE)) return void 0;
      const holder = optionsHolderOf(trigger);
      if (!holder || !readOptions("tooltip", tooltipSchema, holder).trigger.includes("hover")) return void 0;
      return matches(trigger, ":disabled") ? 'A disabled control takes no focus, so the keyboard cannot reach its tooltip. Move the tooltip to a wrapper with tabindex="0", or use aria-disabled.' : 'This takes no focus, so the keyboard cannot reach its tooltip. Make it a <button>, or add tabindex="0".';
    }
  };

  // src/core/ids.ts
  function idOf(element) {
    return attributeOf(element, "id") ?? "";
  }
  function idsIn(element, attribute) {
    return attributeOf(element, attribute)?.match(/\S+/g) ?? [];
  }

  // src/behaviors/fields/labels.ts
  var indexes = /* @__PURE__ */ new WeakMap();
  function touchesLabel({ type, addedNodes, removedNodes }) {
    const holdsLabel = (node) => node instanceof Element && (matches(node, "label") || query(node, "label") !== null);
    return type === "attributes" || [...addedNodes, ...removedNodes].some(holdsLabel);
  }
  function forget(root) {
    indexes.get(root)?.observer.disconnect();
    indexes.delete(root);
  }
  function createIndex(root) {
    forget(root);
    const observer = new MutationObserver((records) => {
      if (records.some(touchesLabel)) forget(root);
    });
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ["for"] });
    setTimeout(() => forget(root));
    const index = { labels: /* @__PURE__ */ new Map(), observer };
    for (const label of queryEvery(root, "label[for]")) {
      const id = attributeOf(label, "for");
      index.labels.set(id, [...index.labels.get(id) ?? [], label]);
    }
    indexes.set(root, index);
    return index;
  }
  function labelsFor(root, id) {
    const known = indexes.get(root);
    const index = known && !known.observer.takeRecords().some(touchesLabel) ? known : createIndex(root);
    return index.labels.get(id) ?? [];
  }
  function labelsOf(control) {
    const id = idOf(control);
    const around = closest(control, "label:not([for])");
    const named = id === "" ? [] : labelsFor(rootOf(control), id);
    return around ? [around, ...named] : named;
  }

  // src/debug/accessible-name.ts
  function isFilled(text) {
    return (text?.trim() ?? "") !== "";
  }
  function spokenText(node) {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
    if (matches(node, "[aria-hidden=true],[hidden],style,script")) return "";
    const own = [attributeOf(node, "aria-label"), attributeOf(node, "alt")].find(isFilled);
    return own ?? Array.from(native(node).childNodes, spokenText).join("");
  }
  function isLabelled(element) {
    const labels = idsIn(element, "aria-labelledby").map((id) => textOf(rootOf(element).getElementById(id)));
    return [attributeOf(element, "aria-label"), attributeOf(element, "title"), ...labels].some(isFilled);
  }

  // src/debug/checks/labels.ts
  var CONTROLS = "button,a[href],summary,[role=button]";
  var unnamedButton = {
    name: "unnamed-button",
    selector: "button,a.Button,[role=button]",
    inspect(button) {
      const hasText = [spokenText(button), attributeOf(button, "data-x-tooltip")].some(isFilled);
      const isHidden = closest(button, "[aria-hidden=true],[hidden]:is(button,a)") !== null;
      if (isHidden || hasText || isLabelled(button) || labelsOf(button).length > 0) return void 0;
      return 'This button has no name, so a screen reader says only "button". Put <span class="sr-only">its name</span> in it.';
    }
  };
  var doubleLabel = {
    name: "double-label",
    selector: `:is(${CONTROLS})[aria-label]:not([data-oriel-named])`,
    inspect(control) {
      const text = queryAll(control, ".sr-only,.visually-hidden,.accessibility-hidden").map(spokenText).join(" ").trim();
      if (text === "" || !isFilled(attributeOf(control, "aria-label"))) return void 0;
      return `aria-label replaces the hidden text "${text}", which is then never read. Keep one of the two.`;
    }
  };
  var duplicateTileLink = {
    name: "duplicate-tile-link",
    selector: '.Tile a[href]:not([href="#"],[href=""])',
    inspect(element) {
      const link = element;
      const tile = closest(link, ".Tile") ?? link;
      const stops = queryAll(tile, 'a[href]:not([aria-hidden=true][tabindex^="-"])').filter(
        (other) => closest(other, ".Tile,dialog,[popover]") === tile && other.href === link.href
      );
      if (stops.indexOf(link) <= 0) return void 0;
      return `This tile links to "${attributeOf(link, "href")}" twice. Keep one link, and stretch it with .Tile__target--covering.`;
    }
  };

  // src/debug/nearest.ts
  function distance(from, to) {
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
  }
  function nearest(name, candidates) {
    const distances = candidates.map((candidate) => distance(name.toLowerCase(), candidate.toLowerCase()));
    return candidates[distances.indexOf(Math.min(...distances))];
  }

  // src/debug/checks/names.ts
  var ALPINE = /^data-x-(anchor|bind|cloak|collapse|data|effect|for|html|id|if|ignore|init|intersect|mask|model|modelable|on|ref|resize|show|sort|teleport|text|transition|trap)($|[:.])/;
  function blockOf(className) {
    return className.replace(/(__|--).*/, "");
  }
  var unknownAttribute = {
    name: "unknown-attribute",
    selector: "*",
    inspect: (element, { known }) => native(element).getAttributeNames().filter((name) => name.startsWith("data-x-") && !ALPINE.test(name)).filter((name) => !known.attributes.includes(name)).map((name) => `${name} is not an Oriel attribute. The nearest is ${nearest(name, known.attributes)}.`)
  };
  var unknownPlugin = {
    name: "unknown-plugin",
    selector: "[data-x-toggle],[data-x-dismiss]",
    inspect(element, { root, known }) {
      const started = [...marksOf(root)];
      const own = started.filter((name) => !known.toggles.includes(name) && !known.dismissals.includes(name));
      return Object.entries({ "data-x-toggle": known.toggles, "data-x-dismiss": known.dismissals }).flatMap(
        ([attribute, values]) => {
          const value = attributeOf(element, attribute);
          if (attribute === "data-x-toggle" && value === "none") return [];
          if (value === null || values.includes(value) || own.includes(value)) return [];
          return `${attribute}="${value}" does nothing. The nearest is ${attribute}="${nearest(value, values)}".`;
        }
      );
    }
  };
  var unknownClass = {
    name: "unknown-class",
    selector: '[class*="--"],[class*="__"]',
    inspect: (element, { known, isStyled }) => [...native(element).classList].flatMap((name) => {
      if (name === blockOf(name) || known.classes.includes(name)) return [];
      const family = known.classes.filter((other) => blockOf(other) === blockOf(name));
      if (family.length === 0 || isStyled(name)) return [];
      return `.${name} is not an Oriel class, and no stylesheet defines it. The nearest is .${nearest(name, family)}.`;
    })
  };

  // src/plugins/modal/options.ts
  var schema = {
    closeOnBackdropClick: flag(true),
    backdropCloseDisabled: flag(false),
    closeOnEscape: flag(true)
  };

  // src/debug/checks/overlays.ts
  var EXITS = '[data-x-dismiss=modal],[command$=close],[data-x-primary],a[href]:not([href^="#"]),:is(form *,[form]):is(button:not([type=button],[type=reset]),[type=submit],[type=image])';
  function partsOf(dialog, selector) {
    const own = (of) => queryAll(dialog, of).filter((part) => closest(part, "dialog,[role$=dialog]") === dialog);
    return [
      ...own(selector),
      ...own("template").flatMap(({ content }) => queryAll(content, selector))
    ];
  }
  function isShell(dialog) {
    const hasContent = textOf(dialog) !== "" || partsOf(dialog, "template,img,iframe,video,input,button").length > 0;
    return !matches(dialog, "[open]") && !hasContent;
  }
  var unnamedDialog = {
    name: "unnamed-dialog",
    selector: "dialog,[role=dialog],[role=alertdialog]",
    inspect(dialog) {
      const isModal = matches(dialog, ".Modal");
      const hasTitle = isModal && partsOf(dialog, ".ModalHeader__title").some((title) => textOf(title) !== "");
      if (isShell(dialog) || isLabelled(dialog) || hasTitle) return void 0;
      return `This dialog has no name. Add ${isModal ? "a .ModalHeader__title" : "aria-labelledby"} or aria-label.`;
    }
  };
  function missingExit(byKeyboard, byPointer) {
    if (byKeyboard) return " without a keyboard";
    return byPointer ? " by keyboard" : "";
  }
  var unclosableModal = {
    name: "unclosable-modal",
    // A busy modal blocks on purpose, and Oriel's own questions have their answers.
    selector: "dialog.Modal:not([aria-busy=true],[data-oriel-generated] *)",
    inspect(dialog) {
      if (isShell(dialog) || partsOf(dialog, EXITS).length > 0) return void 0;
      const options = readOptions("modal", schema, dialog);
      const closedBy = attributeOf(dialog, "closedby")?.toLowerCase() ?? "any";
      const byKeyboard = options.closeOnEscape && closedBy !== "none";
      const byPointer = options.closeOnBackdropClick && !options.backdropCloseDisabled && closedBy === "any";
      if (byKeyboard && byPointer) return void 0;
      return `This modal cannot be closed${missingExit(byKeyboard, byPointer)}. Add a button with data-x-dismiss="modal", or aria-busy="true" if it should block.`;
    }
  };
  var misplacedMenuPart = {
    name: "misplaced-menu-part",
    selector: ".MenuContent :is(.MenuHeader,.MenuFooter)",
    inspect(part) {
      if (!matches(closest(part, ".MenuContent,.MenuLevel,.Menu"), ".MenuContent")) return void 0;
      const [name, side] = matches(part, ".MenuHeader") ? [".MenuHeader", "before"] : [".MenuFooter", "after"];
      return `A ${name} inside .MenuContent scrolls away and breaks the menu's roles. Move it ${side} .MenuContent.`;
    }
  };

  // src/debug/checks/references.ts
  var REFERENCES = ["data-x-target", "data-x-submenu", "data-x-describes"];
  var ID_LISTS = ["for", "commandfor", "popovertarget", "aria-labelledby", "aria-describedby"];
  var TRIGGERS = ["modal", "tooltip", "menu", "popover", "tabs"].map((name) => `[data-x-toggle=${name}]`).join();
  function missing(root, what, reference) {
    const id = nearest(reference.replace(/^#/, ""), queryAll(root, "[id]").map(idOf));
    return `${what} matches no element. ${id === void 0 ? "Give its target that id." : `The nearest id is "${id}".`}`;
  }
  function brokenReferences(element, root) {
    return REFERENCES.flatMap((name) => {
      const reference = attributeOf(element, name);
      return reference === null || byReference(element, reference) ? [] : missing(root, `${name}="${reference}"`, reference);
    });
  }
  function brokenIds(element, root) {
    return ID_LISTS.filter((name) => name !== "for" || matches(element, "label,output")).filter((name) => !root.getElementById(attributeOf(element, name) ?? "")).flatMap(
      (name) => idsIn(element, name).filter((id) => !root.getElementById(id)).map((id) => missing(root, `${name}="${id}"`, id))
    );
  }
  function brokenTrigger(element, root) {
    const isSuch = matches(element, `:is(${TRIGGERS},.SkipLink):not([data-x-target],[commandfor],[popovertarget])`);
    if (!isSuch || findTarget(element)) return [];
    const reference = attributeOf(element, "aria-controls") ?? attributeOf(element, "href")?.split("#")[1] ?? "";
    if (reference === "") return ['This trigger names no target. Add data-x-target="#id".'];
    return [missing(root, `The target "${reference}"`, reference)];
  }
  var missingTarget = {
    name: "missing-target",
    selector: `${[...REFERENCES, ...ID_LISTS].map((name) => `[${name}]`).join()},${TRIGGERS},.SkipLink[href]`,
    inspect(element, { root }) {
      if (matches(element, "[role=listbox] [data-x-submenu]")) return void 0;
      return [brokenReferences, brokenIds, brokenTrigger].flatMap((find) => find(element, root));
    }
  };
  var duplicateId = {
    name: "duplicate-id",
    selector: '[id]:not([id=""])',
    inspect(element, { root }) {
      if (root.getElementById(idOf(element)) === element) return void 0;
      return `id="${idOf(element)}" is already in use, and references reach only the first. Give this element another id.`;
    }
  };

  // src/debug/checks/values.ts
  var SPELLINGS = {
    date: "2027-03-04",
    "datetime-local": "2027-03-04T09:30",
    time: "09:30",
    month: "2027-03",
    week: "2027-W09",
    number: "1234.5"
  };
  var droppedValue = {
    name: "dropped-value",
    selector: "input[value]",
    inspect(element) {
      const { type, defaultValue } = element;
      const spelling = SPELLINGS[type];
      if (spelling === void 0 || defaultValue.trim() === "") return void 0;
      const { value } = Object.assign(document.createElement("input"), { type, defaultValue });
      if (value !== "") return void 0;
      return `The browser dropped value="${defaultValue}", so saving would erase it. Print it as ${spelling}.`;
    }
  };

  // src/debug/styled.ts
  function cssOf(sheet) {
    const rules = attempt(() => Array.from(sheet?.cssRules ?? [])) ?? [];
    return rules.map((rule) => rule instanceof CSSImportRule ? cssOf(rule.styleSheet) : rule.cssText).join();
  }
  function styledIn(root) {
    let classes;
    return (className) => {
      classes ??= new Set(
        [...root.styleSheets, ...root.adoptedStyleSheets].flatMap((sheet) => cssOf(sheet).match(/\.[\w-]+/g) ?? [])
      );
      return classes.has(`.${className}`);
    };
  }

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
    misplacedMenuPart,
    droppedValue
  ];
  function isIgnored(element, check) {
    return closest(element, `[data-debug-ignore=""],[data-debug-ignore~="${check}"]`) !== null;
  }
  function rootsIn(root) {
    const inner = queryAll(root, "*").flatMap((element) => native(element).shadowRoot ?? []);
    return [root, ...inner.flatMap(rootsIn)];
  }
  function inspect(root, known) {
    const page2 = { root, known, isStyled: styledIn(root) };
    return CHECKS.flatMap(
      (check) => queryAll(root, check.selector).flatMap(
        (element) => [check.inspect(element, page2) ?? []].flat().filter(() => !isIgnored(element, check.name)).map((message) => ({ element, message: `${message} [${check.name}]` }))
      )
    );
  }

  // src/debug/watch.ts
  var PAUSE = 150;
  function watch(known) {
    let isReportDue = false;
    const observer = new MutationObserver((records) => {
      if (records.some(({ attributeName }) => attributeName !== "style")) reportSoon();
    });
    function check() {
      return rootsIn(document).flatMap((root) => inspect(root, known));
    }
    function report() {
      isReportDue = false;
      for (const root of rootsIn(document)) observer.observe(root, { subtree: true, childList: true, attributes: true });
      for (const { element, message } of check()) warn("debug", element, message);
    }
    function reportSoon() {
      if (!isReportDue) setTimeout(report, PAUSE);
      isReportDue = true;
    }
    if (document.readyState === "complete") reportSoon();
    else addEventListener("load", reportSoon);
    return check;
  }

  // src/entries/debug.ts
  var page = globalThis;
  if ("document" in globalThis && !page.OrielDebug?.check) page.OrielDebug = { check: watch(define_KNOWN_NAMES_default) };
})();
//# sourceMappingURL=oriel.debug.js.map
