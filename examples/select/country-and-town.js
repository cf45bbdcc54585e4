// Stands in for your server, which gets /demo/towns?country=pt&q=por&page=1. A real page needs no script of its own.
const TOWNS = {
  fr: { 11: 'Lyon', 12: 'Marseille', 13: 'Paris', 14: 'Saint-Étienne' },
  de: { 21: 'Berlin', 22: 'Hamburg', 23: 'Köln', 24: 'München' },
  pt: { 31: 'Lisboa', 32: 'Porto', 33: 'Évora' },
};

const { fetch } = window;
window.fetch = async (address, options) => {
  const { pathname, searchParams } = new URL(address, location.href);
  if (pathname !== '/demo/towns') return fetch(address, options);
  const results = Object.entries(TOWNS[searchParams.get('country')])
    .filter(([, name]) => name.toLowerCase().includes(searchParams.get('q').toLowerCase()))
    .map(([id, name]) => ({ id, name }));
  return Response.json({ results });
};
