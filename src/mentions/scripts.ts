import { type Declared, noFacts } from "../project/outline/facts.js";
import { readMembers } from "../project/outline/members.js";
import { readImport } from "../project/outline/module-syntax.js";
import { variablesAt } from "../project/outline/variables.js";
import { withTokens } from "../project/scanner/tokenizer.js";
import type { Tokens } from "../project/scanner/tokens.js";
import { isRelative } from "../project/specifiers/module-search.js";
import { findOwnerRoots, rootOfValue } from "./owner-roots.js";

/** What the tokens of an example show. Many examples are fragments that do not parse, and their words count too. */
export interface Script {
  /** The offsets at which a name stands in its code, rather than in a string or a comment. */
  readonly nameStarts: ReadonlySet<number>;
  /** The names that it declares, or imports from another library. */
  readonly ownNames: ReadonlySet<string>;
  /** The members of its own classes. */
  readonly ownMembers: ReadonlySet<string>;
  /** For an import, whether it is from another library. For a variable, the name that its value starts with. */
  readonly origins: ReadonlyMap<string, string | boolean>;
  /** The names that it imports from a package of the project, and not by a relative path. */
  readonly publicNames: ReadonlySet<string | undefined>;
  /** See `findOwnerRoots`. */
  readonly ownerRoots: ReadonlyMap<number, string>;
}

/** An alias such as `@/db` leads to the reader's own file, and a URL may well lead to the project. */
const NO_LIBRARY = /^(?:@\/|[~#$/]|https?:)/;
const DECLARING_WORD = /^(?:class|enum|function|interface|namespace|type)$/;

export function readScript(code: string, isOwnSpecifier: (specifier: string) => boolean): Script {
  return withTokens(code, true, (tokens) => {
    const nameStarts = new Set<number>();
    const ownNames = new Set<string>();
    const ownMembers = new Set<string>();
    const origins = new Map<string, string | boolean>();
    const facts = noFacts();
    for (let index = 0; index < tokens.length; index++) {
      if (tokens.has(index, "name") || tokens.has(index, "markup")) nameStarts.add(tokens.starts[index] ?? 0);
      const word = tokens.word(index);
      if (word === "import") readImport(tokens, index + 1, facts);
      else if (word === "const" || word === "let" || word === "var") {
        const afterPattern = tokens.after(index + 1);
        for (const { name, key, value, required } of variablesAt(tokens, index + 1)) {
          const first = value ?? (tokens.is(afterPattern, "=") ? afterPattern + 1 : undefined);
          origins.set(name, (first === undefined ? undefined : rootOfValue(tokens, first)) ?? false);
          // `const { heatUp } = kiln` takes a member of that name.
          if (required) facts.imports.push({ ...required, original: key });
          else if (name !== key) ownNames.add(name);
        }
      } else if (DECLARING_WORD.test(word) && isDefinition(tokens, index)) {
        ownNames.add(tokens.name(index + 1));
        if (word === "class") for (const name of ownMembersOf(tokens, index + 2)) ownMembers.add(name);
      }
      for (const name of parametersAt(tokens, index)) ownNames.add(name);
    }
    for (const { name = "", original, specifier = "" } of facts.imports) {
      origins.set(name, !isOwnSpecifier(specifier) && !NO_LIBRARY.test(specifier));
      const isRenamed = original !== undefined && original !== "default" && original !== name;
      if (isRenamed || !isOwnSpecifier(specifier)) ownNames.add(name);
      if (isRenamed && !isOwnSpecifier(specifier)) ownNames.add(original);
    }
    const fromPackage = facts.imports.filter(
      ({ specifier = "." }) => !isRelative(specifier) && isOwnSpecifier(specifier),
    );
    const publicNames = new Set(fromPackage.map(({ original }) => original));
    return { publicNames, nameStarts, ownNames, ownMembers, origins, ownerRoots: findOwnerRoots(tokens) };
  });
}

/** A signature without a body, and whatever follows `declare`, only restates the project's code. */
function isDefinition(tokens: Tokens, keyword: number): boolean {
  const word = tokens.word(keyword);
  if (tokens.word(keyword - 1) === "declare") return false;
  const next = tokens.afterAngles(keyword + 2);
  if (word === "type") return tokens.is(next, "=");
  if (word !== "function") return true;
  let body = tokens.after(next);
  while (
    body < tokens.length &&
    !tokens.is(body, "{") &&
    !tokens.is(body, ";") &&
    !tokens.startsStatement(body)
  ) {
    body = tokens.after(body);
  }
  return tokens.is(body, "{");
}

/** The members of the example's own class are its own too, unless it has a base whose members they may override. */
function ownMembersOf(tokens: Tokens, afterName: number): string[] {
  const owner: Declared = { name: "", kind: "class", isAtTop: false, exportedAs: undefined };
  if (tokens.is(afterName, "{")) readMembers(tokens, afterName, owner, () => undefined);
  return [...(owner.members ?? []), ...(owner.statics ?? [])];
}

/** The plain parameters of a function whose list, or whose only parameter, is this token. */
function parametersAt(tokens: Tokens, index: number): string[] {
  const next = tokens.after(index);
  if (tokens.has(index, "name")) {
    return tokens.has(next, "arrow") && !tokens.is(index - 1, ":") ? [tokens.name(index)] : [];
  }
  const isList =
    tokens.is(index, "(") &&
    !tokens.endsCondition(next - 1) &&
    (tokens.has(next, "arrow") || tokens.is(next, "{") || tokens.is(next, ":"));
  return isList
    ? tokens.itemsIn(index).map((item) => tokens.name(item + Number(tokens.has(item, "spread"))))
    : [];
}
