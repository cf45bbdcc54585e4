/** The class of the scoped build that styles `element`. Sass can rename it, so the stylesheet tells. */
export function scopeClassAt(element: Element): string {
  const name = getComputedStyle(element).getPropertyValue('--_scope').trim();
  return name === '' ? 'x-scope' : name;
}
