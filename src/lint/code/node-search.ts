import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

type Node = TSESTree.Node;

/**
 * The nodes that hold an offset, outermost first, starting with the program. It searches lists by
 * halves: `getNodeByRangeIndex` would make a file with many statements quadratic.
 */
export function nodesAt({ ast, visitorKeys }: Readonly<TSESLint.SourceCode>, offset: number): Node[] {
  const path: Node[] = [];
  let node: Node | undefined = ast;
  while (node) {
    path.push(node);
    const fields = node as unknown as Record<string, Node | (Node | null)[] | null | undefined>;
    const keys: readonly string[] = visitorKeys[node.type] ?? [];
    node = undefined;
    for (const key of keys) {
      const field = fields[key];
      const child: Node | null | undefined = Array.isArray(field) ? lastStartingBy(field, offset) : field;
      if (child && holds(child, offset)) {
        node = child;
        // The two halves of `{ a }` and `{ a = 1 }` overlap, and the later one is the value.
        if (key !== "key") break;
      }
    }
  }
  return path;
}

function holds({ range }: Node, offset: number): boolean {
  return range[0] <= offset && offset < range[1];
}

function lastStartingBy(nodes: readonly (Node | null)[], offset: number): Node | undefined {
  let found: Node | undefined;
  let low = 0;
  let high = nodes.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    let index = middle;
    while (index > low && !nodes[index]) index--;
    const node = nodes[index];
    if (node && node.range[0] > offset) {
      high = index - 1;
    } else {
      found = node ?? found;
      low = middle + 1;
    }
  }
  return found;
}
