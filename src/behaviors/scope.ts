/** The class of the scoped build that styles `element`. Sass can rename it, so the stylesheet tells. */
export const scopeClassAt = (element: Element): string =>
  getComputedStyle(element).getPropertyValue('--_scope').trim() || 'x-scope';
