/** How many letters must be added, dropped or replaced to turn one text into the other. */
function distance(from: string, to: string): number {
  let costs = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const above = costs;
    costs = [(above[0] as number) + 1];
    for (let index = 0; index < to.length; index++) {
      const replace = (above[index] as number) + (letter === to[index] ? 0 : 1);
      costs.push(Math.min(replace, (above[index + 1] as number) + 1, (costs[index] as number) + 1));
    }
  }
  return costs[to.length] as number;
}

/** The candidate that is most like `name`, ignoring letter case. */
export function nearest(name: string, candidates: string[]): string | undefined {
  const distances = candidates.map((candidate) => distance(name.toLowerCase(), candidate.toLowerCase()));
  return candidates[distances.indexOf(Math.min(...distances))];
}
