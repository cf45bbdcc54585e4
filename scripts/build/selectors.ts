import selectorParser, { type Container, type Node } from 'postcss-selector-parser';

/** What an element can match only with the help of one of the selectors inside. */
const ANY_OF = [':is', ':where', ':has'];

function waysThrough<Need>(list: Container<string | undefined>, needsOf: (node: Node) => Need[]): Need[][] {
  return (list.nodes as Container[]).flatMap((selector) =>
    selector.nodes.reduce<Need[][]>(
      (ways, node) => {
        const isChoice = node.type === 'pseudo' && ANY_OF.includes(node.value);
        const choices = isChoice ? waysThrough(node, needsOf) : [needsOf(node)];
        return distinct(ways.flatMap((way) => choices.map((choice) => [...way, ...choice])));
      },
      [[]],
    ),
  );
}

function distinct<Need>(ways: Need[][]): Need[][] {
  const sorted = ways.map((way) => [...new Set(way)].sort());
  return [...new Map(sorted.map((way) => [way.join('\n'), way])).values()];
}

/** The ways in which a selector list can match, each as all that it needs. What stands in `:not()` is not needed. */
export function waysToMatch(selectors: string, needsOf: (node: Node) => string[]): string[][] {
  return distinct(waysThrough(selectorParser().astSync(selectors), needsOf));
}
