import type { Tokens } from "../project/scanner/tokens.js";

/** No real chain or element is longer, and the bound keeps the time linear. */
const MAX_STEPS = 100;

/**
 * For each member, key, prop and string argument of an example, the name at which its owner starts. That is `cache`
 * for `flush` in `cache.open().flush()`, in `cache({ flush: true })` and in `cache.on("flush")`. The keys are offsets.
 */
export function findOwnerRoots(tokens: Tokens): Map<number, string> {
  const roots = new Map<number, string>();
  /** For each open bracket, the root of the call that its content is an argument of. */
  const callees: (string | undefined)[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const isString = tokens.has(index, "string");
    let root: string | undefined;
    if (tokens.closes(index)) callees.pop();
    else if (tokens.is(index, "(")) callees.push(rootOfChain(tokens, index - 1));
    else if (tokens.opens(index)) callees.push(startsLiteral(tokens, index) ? callees.at(-1) : undefined);
    else if (tokens.has(index, "markup")) root = elementOf(tokens, index);
    else if (tokens.is(index - 1, ".")) root = rootOfChain(tokens, index);
    else if (isString || tokens.is(index + 1, ":")) root = callees.at(-1);
    if (root) roots.set((tokens.starts[index] ?? 0) + Number(isString), root);
  }
  return roots;
}

/** The first name of the chain of members and calls that ends with a token. */
function rootOfChain(tokens: Tokens, last: number): string | undefined {
  for (let at = last, step = 0; step < MAX_STEPS; step++) {
    if (tokens.is(at, ")") || tokens.is(at, "]")) {
      const opener = tokens.partner(at);
      if (!tokens.endsValue(opener - 1)) return rootOfValue(tokens, opener + 1);
      at = opener - 1;
    } else if (tokens.is(at, "?") || tokens.is(at, "!")) at--;
    else if (tokens.has(at, "name") && tokens.is(at - 1, ".")) at -= 2;
    else return tokens.name(at) || undefined;
  }
  return undefined;
}

/** The first name of the expression that starts with a token. */
export function rootOfValue(tokens: Tokens, first: number): string | undefined {
  let at = first;
  while (tokens.is(at, "(") || /^(?:await|new)$/.test(tokens.name(at))) at++;
  return tokens.name(at) || undefined;
}

function startsLiteral(tokens: Tokens, index: number): boolean {
  return ["(", "[", ",", ":"].some((mark) => tokens.is(index - 1, mark));
}

function elementOf(tokens: Tokens, attribute: number): string | undefined {
  const { source, starts, ends } = tokens;
  for (let at = attribute, step = 0; at >= 0 && step < MAX_STEPS; step++) {
    if (tokens.has(at, "markup") && source[(starts[at] ?? 0) - 1] === "<") {
      return at === attribute ? undefined : source.slice(starts[at], ends[at]).split(".", 1)[0];
    }
    at = (tokens.closes(at) ? tokens.partner(at) : at) - 1;
  }
  return undefined;
}
