import { ModuleSymbols } from "../../declarations/declaration.js";
import { hasTypeScriptExtension } from "../../declarations/file-names.js";
import { WORD } from "../../jsdoc/characters.js";
import { LIMITS } from "../../limits.js";
import { cachedByStamp } from "../disk/files.js";
import { isDependency, namesPackage } from "../disk/paths.js";
import { isComponent, markupIn, scriptsIn } from "../scanner/components.js";
import { withTokens } from "../scanner/tokenizer.js";
import { Tokens } from "../scanner/tokens.js";
import { isRelative } from "../specifiers/module-search.js";
import { CodeReader } from "./code.js";
import { propertyNamesIn, readComments } from "./comments.js";
import { type Facts, IMPORTS_ALL, IMPORTS_NAME, noFacts, PASSES_ON_PACKAGE } from "./facts.js";
import { symbolsOfOutline } from "./symbols.js";
import { WordSet } from "./word-set.js";
import { wordsOf, wordsOfText } from "./words.js";

const REFERENCE = /^\/\/\/\s*<reference (types|path)=["']([^"'\n]+)/gm;
const SOURCE_MAP_COMMENT = /^\/\/# sourceMappingURL=\S*$/;

/**
 * A cheap summary of a file, made from its tokens without a parse: its top-level names, imports, exports and words.
 * It settles most questions, and tells which files to parse for the rest. Of the text, it keeps only some comments.
 */
export class Outline {
  readonly facts: Facts;
  readonly words: WordSet;

  #symbols: ModuleSymbols | undefined;
  #taggedNames: ReadonlySet<string> | undefined;

  constructor(
    readonly file: string,
    text: string,
  ) {
    const isBuilt = SOURCE_MAP_COMMENT.test(text.slice(text.lastIndexOf("\n", text.length - 3) + 1).trim());
    // The project's own build is left out, because it may be older than the sources. A dependency has nothing but its
    // build, so that is read.
    if (isBuilt && !isDependency(file)) {
      this.facts = { ...noFacts(), isBuilt, isBalanced: false };
      this.words = new WordSet([]);
      return;
    }
    [this.facts, this.words] = withTokens(scriptsIn(file, text), !/\.[cmg]?ts$/.test(file), (tokens) => {
      const facts = factsOf(file, tokens, text);
      // An `@import` tag brings words into a file just as an `import` statement does.
      const imported = facts.imports.flatMap(({ name = "", original = "" }) => [name, original]);
      // The markup of a component uses the project's names too.
      const markup = isComponent(file) ? markupIn(file, text) : "";
      return [
        // It is copied, because a substring would keep the whole file alive.
        structuredClone(facts),
        tokens.isBalanced ? wordsOf(tokens, imported, markup) : wordsOfText(text),
      ];
    });
  }

  /** What it certainly declares and exports. */
  get symbols(): ModuleSymbols {
    return (this.#symbols ??= symbolsOfOutline(this.file, this.facts));
  }

  /** The names that its tags declare. */
  get taggedNames(): ReadonlySet<string> {
    return (this.#taggedNames ??= new Set([...this.facts.tagged, ...propertyNamesIn(this.facts.comments)]));
  }

  /** Whether its code has a word, or one of its tags declares it. Without that, it cannot declare the name. */
  mentions(word: string): boolean {
    return this.words.has(word) || this.taggedNames.has(word);
  }

  /** Whether it is a module that exports a name, or that has a class of that name at its top. */
  surelyDeclares(name: string): boolean {
    const { declared, exports, format } = this.facts;
    const isExported = (): boolean => exports.some(({ original }) => original === name);
    return (
      format !== "script" &&
      declared.some(
        (one) => one.name === name && one.isAtTop && (one.exportedAs ?? one.holds ?? isExported()),
      )
    );
  }

  /**
   * Every name that it may declare or add members to, and its keys from `facts.ts`. A name too many costs a parse,
   * whereas one too few could hide a declaration, so this lists whatever is in doubt.
   */
  possibleNames(ownPackage?: string): string[] {
    const { declared, imports, exports, exportedKeys, possible, keys, tagged, owners } = this.facts;
    const names = [
      ...possible,
      ...keys,
      ...tagged,
      ...owners,
      ...exportedKeys,
      ...declared.map(({ name }) => name),
    ];
    for (const { name, specifier } of exports) {
      if (name !== undefined) names.push(name);
      else if (!isRelative(specifier ?? ".")) names.push(PASSES_ON_PACKAGE);
    }
    for (const { name = "", original, specifier = ".", mode } of imports) {
      // What a demo imports from the package itself is declared in its sources.
      if (isRelative(specifier) || namesPackage(specifier, ownPackage)) continue;
      names.push(IMPORTS_NAME + name);
      if (original === undefined && mode !== "require") names.push(IMPORTS_ALL + specifier);
    }
    return names;
  }

  /** Whether it may give members to something of this name in another file. */
  mayAddTo(name: string): boolean {
    const { format, declaresForOthers, owners, possible, tagged } = this.facts;
    return (
      format === "script" ||
      declaresForOthers ||
      [owners, possible, tagged].some((names) => names.includes(name))
    );
  }

  /** Whether it assigns members to a name that it does not declare. */
  onlyExtends(name: string): boolean {
    const { owners, declared, possible } = this.facts;
    return owners.includes(name) && !declared.some((one) => one.name === name) && !possible.includes(name);
  }
}

function factsOf(file: string, tokens: Tokens, text: string): Facts {
  const facts = noFacts();
  // The tokens cannot be trusted, so every word counts as possibly declared. A search for one of them then parses the
  // file.
  if (!tokens.isBalanced) {
    return { ...facts, possible: [...new Set(text.match(WORD))], isBalanced: false };
  }
  const code = new CodeReader(tokens, facts);
  code.read();
  readComments(tokens, code, facts, !hasTypeScriptExtension(file));
  for (const [, attribute, name = ""] of text
    .slice(0, tokens.length > 0 ? tokens.starts[0] : undefined)
    .matchAll(REFERENCE)) {
    facts.references.push(attribute === "path" ? `./${name}` : name);
  }
  return facts;
}

/** Video streams end in `.ts` too. Bytes that are no UTF-8 decode to the replacement character. */
function isBinary(text: string): boolean {
  const start = text.slice(0, 4000);
  return start.includes("\0") && start.includes("\ufffd");
}

/** `undefined` if there is no such file, or if it is too large. */
export const outlineOf = cachedByStamp((text, file) => new Outline(file, isBinary(text) ? "" : text), {
  maxFileBytes: LIMITS.indexedBytes,
  maxBytes: LIMITS.outlinedBytes,
});
