import type { DeclarationKind } from "../../declarations/declaration.js";
import { GLOBAL_OBJECTS } from "../../declarations/global-objects.js";
import { hashOf } from "../scanner/hashes.js";
import { Kind, Tokens } from "../scanner/tokens.js";
import { ASSIGNS, AUGMENTS_MODULE, type Declared, DECLARES_PATTERN, type Facts } from "./facts.js";
import {
  addMember,
  type OutlinedReceiver,
  readEnumMembers,
  readHeritage,
  readMembers,
  typeParametersAt,
} from "./members.js";
import {
  aliasesExportedAt,
  keysOfObjectAt,
  loneNameAt,
  readAssignedExport,
  readImport,
} from "./module-syntax.js";
import { variablesAt } from "./variables.js";

/** The scope between a pair of brackets, as far as it matters for declarations. */
interface Level {
  /**
   * `top` is the module's scope. `public` is another scope whose names docs may link to: the body of a namespace, or
   * of a wrapper such as `(function () { … })()`. `wrapping` is the parentheses around such a wrapper. All else is
   * `private`.
   */
  readonly kind: "top" | "public" | "wrapping" | "private";
  /** What `this` is there, if it is a class of the outline. */
  readonly receiver?: OutlinedReceiver | undefined;
}

const PRIVATE: Level = { kind: "private" };
const PUBLIC: Level = { kind: "public" };
const WRAPPING: Level = { kind: "wrapping" };
const DECLARATION_MODIFIERS = new Set(["abstract", "async", "declare", "opaque"]);

/** Only names with these hashes are looked at, which spares making a string of the others. */
const KEYWORDS = new Set(
  "class const enum export function global import interface let module namespace Object prototype require type using var"
    .split(" ")
    .map((word) => hashOf(word)),
);

/** The one pass over the tokens of a file that finds what its code declares, imports and exports. */
export class CodeReader {
  /** The top-level classes by the index of their first token, so that a comment can find the class under it. */
  readonly classes = new Map<number, Declared>();
  readonly #atTop = new Map<string, Declared>();
  /** The level to enter at each `{` that lies ahead. It is noted when the head of a class or a function is read. */
  readonly #bodies = new Map<number, Level>();
  #level: Level = { kind: "top" };

  constructor(
    private readonly tokens: Tokens,
    private readonly facts: Facts,
  ) {}

  read(): void {
    const { tokens } = this;
    const { kinds, values } = tokens;
    const outer: Level[] = [];
    for (let index = 0; index < tokens.length; index++) {
      if (kinds[index] === Kind.name) {
        if (KEYWORDS.has(values[index] ?? 0)) this.#readKeyword(index);
      } else if (tokens.opens(index)) {
        outer.push(this.#level);
        this.#level = this.#levelInside(index);
      } else if (tokens.closes(index)) {
        this.#level = outer.pop() ?? PRIVATE;
      } else if (tokens.is(index, "=")) {
        this.#readAssignment(index);
      }
    }
  }

  get #isPublic(): boolean {
    return this.#level.kind === "top" || this.#level.kind === "public";
  }

  #levelInside(opener: number): Level {
    const { tokens } = this;
    const level = this.#level;
    if (tokens.is(opener, "{")) {
      const known = this.#bodies.get(opener);
      if (known || level === PRIVATE) return known ?? PRIVATE;
      if (this.#opensBlock(opener)) return level;
      if (tokens.has(opener - 1, "arrow") && level === WRAPPING) return PUBLIC;
      // The method of an object has a `this` of its own.
      if (tokens.is(opener - 1, ")")) return PRIVATE;
    }
    if (level.kind === "private") return level;
    if (!tokens.is(opener, "(") || !this.#mayWrap(opener)) return PRIVATE;
    // In `(function (ns) { ns.a = 1; })(Acme)`, `Acme` gets a member, so the arguments count as possibly declared.
    for (const item of tokens.closes(opener - 1) ? tokens.itemsIn(opener) : []) {
      this.facts.possible.push(tokens.name(item));
    }
    return WRAPPING;
  }

  #opensBlock(opener: number): boolean {
    const { tokens } = this;
    // The body of a function may follow the braces of its return type.
    if (tokens.is(opener - 1, "}")) {
      return ![":", "|", "&"].some((mark) => tokens.is(tokens.partner(opener - 1) - 1, mark));
    }
    return (
      tokens.endsCondition(opener - 1) ||
      opener === 0 ||
      tokens.is(opener - 1, ";") ||
      tokens.is(opener - 1, "{") ||
      /^(?:else|try|catch|finally|do)$/.test(tokens.word(opener - 1))
    );
  }

  /** Whether parentheses hold a function that is called at once, or the arguments of one. */
  #mayWrap(opener: number): boolean {
    const { tokens } = this;
    const before = opener - 1;
    if (tokens.is(before, ")")) {
      return this.#level !== WRAPPING && this.#startsWrapper(tokens.partner(before));
    }
    return this.#level === WRAPPING
      ? tokens.is(before, "}")
      : this.#startsWrapper(opener) || tokens.word(before) === "define";
  }

  #startsWrapper(index: number): boolean {
    const { tokens } = this;
    return (
      index === 0 ||
      [";", "{", "}", "!"].some((mark) => tokens.is(index - 1, mark)) ||
      tokens.word(index - 1) === "void"
    );
  }

  #readKeyword(index: number): void {
    const { tokens, facts } = this;
    const word = tokens.name(index);
    if (word === "prototype") this.#readPrototype(index);
    else if (tokens.is(index - 1, ".")) return;
    else if (word === "class") this.#readClass(index);
    else if (word === "function") this.#readFunction(index);
    else if (word === "Object") this.#readReflection(index);
    else if ((word === "require" || word === "import") && tokens.is(index + 1, "(")) {
      const specifier = tokens.string(index + 2);
      if (specifier !== undefined) facts.requests.push(specifier);
    } else if (this.#isPublic) this.#readStatement(word, index);
  }

  #readStatement(word: string, index: number): void {
    const { tokens, facts } = this;
    const name = tokens.name(index + 1);
    const isAtTop = this.#level.kind === "top";
    switch (word) {
      case "import":
        if (tokens.is(index + 1, ".")) break;
        if (isAtTop && !tokens.is(index + 2, "=")) facts.format = "module";
        readImport(tokens, index + 1, isAtTop ? facts : { ...facts, imports: [] });
        break;
      case "export":
        this.#readExport(index + 1);
        break;
      case "const":
      case "var":
        // These two are reserved, so only `as const`, `<const T>` and `const enum` are anything else.
        if (
          name !== "enum" &&
          tokens.word(index - 1) !== "as" &&
          !tokens.is(index - 1, "<") &&
          !tokens.is(index - 1, ",")
        ) {
          this.#readVariables(index);
        }
        break;
      case "let":
        if (this.#startsDeclaration(index)) this.#readVariables(index);
        break;
      case "using":
        if (name !== "" && tokens.is(index + 2, "=")) this.#readVariables(index);
        break;
      case "type":
        if (
          name !== "" &&
          (tokens.is(index + 2, "=") || tokens.is(index + 2, "<")) &&
          tokens.word(index - 1) !== "import"
        ) {
          this.#declare(name, "type", index).typeParameters = typeParametersAt(tokens, index + 2);
        }
        break;
      case "interface":
        if (name !== "") this.#readBody(this.#declare(name, "interface", index), index + 2);
        break;
      case "enum":
        if (tokens.is(index + 2, "{")) readEnumMembers(tokens, index + 2, this.#declare(name, "enum", index));
        break;
      default:
        this.#readNamespace(word, index);
    }
  }

  #readExport(start: number): void {
    const { tokens, facts } = this;
    if (tokens.name(start) === "as") {
      facts.possible.push(tokens.name(start + 2));
      facts.declaresForOthers = true;
    }
    const aliases = aliasesExportedAt(tokens, start, facts);
    if (this.#level.kind !== "top") {
      for (const { name = "" } of aliases) facts.possible.push(name);
      return;
    }
    if (!tokens.is(start, "=")) facts.format = "module";
    else if (facts.format === "script") facts.format = "commonJs";
    for (const alias of aliases) facts.exports.push(alias);
  }

  #readVariables(keyword: number): void {
    const { tokens, facts } = this;
    for (const { name, value, required } of variablesAt(tokens, keyword + 1)) {
      if (required && this.#level.kind === "top" && !this.#exportOf(name, keyword).exportedAs) {
        facts.imports.push(required);
        continue;
      }
      const variable = this.#declare(name, "variable", keyword);
      if (value !== undefined && tokens.name(value) === "class") {
        variable.holds = "class";
        const isNamed = tokens.has(value + 1, "name") && tokens.name(value + 1) !== "extends";
        this.#readBody(variable, value + (isNamed ? 2 : 1));
      }
    }
  }

  #readClass(keyword: number): void {
    const { tokens } = this;
    const name = tokens.name(keyword + 1);
    const isNamed = name !== "" && name !== "extends" && name !== "implements";
    if (
      !isNamed ||
      !(tokens.is(keyword + 2, "{") || tokens.is(keyword + 2, "<") || tokens.has(keyword + 2, "name"))
    ) {
      return;
    }
    // In `const Door = class Door {}`, the variable already declares the name.
    const isValue = tokens.is(keyword - 1, "=") || tokens.is(keyword - 1, ":");
    const isLogical = isLogicalOperator(tokens, keyword - 3);
    if (isValue && tokens.name(keyword - (isLogical ? 4 : 2)) === name) {
      this.facts.possible.push(name);
      return;
    }
    const declared = this.#declare(name, "class", keyword, isValue || this.#startsDeclaration(keyword));
    declared.holds = "class";
    this.classes.set(this.#exportOf(name, keyword).start, declared);
    this.#readBody(declared, keyword + 2);
  }

  #readBody(owner: Declared, afterName: number): void {
    const { tokens } = this;
    owner.typeParameters = typeParametersAt(tokens, afterName);
    const body = readHeritage(tokens, afterName, owner);
    if (body === undefined) return;
    this.#bodies.set(body, PRIVATE);
    readMembers(tokens, body, owner, (method, receiver) => {
      if (!this.#bodies.has(method)) this.#bodies.set(method, { kind: "private", receiver });
    });
  }

  #readFunction(keyword: number): void {
    const { tokens } = this;
    const nameAt = keyword + (tokens.is(keyword + 1, "*") ? 2 : 1);
    const name = tokens.name(nameAt);
    const isWrapper = this.#level === WRAPPING || (this.#isPublic && tokens.is(keyword - 1, "!"));
    if (this.#isPublic && name !== "") {
      if (this.#startsDeclaration(keyword)) this.#declare(name, "function", keyword);
      else this.facts.possible.push(name);
    }
    const parameters = tokens.afterAngles(name === "" ? nameAt : nameAt + 1);
    if (!tokens.is(parameters, "(")) return;
    let body = tokens.after(parameters);
    // A plain return type may stand before the body.
    if (tokens.is(body, ":")) body = tokens.afterAngles(body + 2 * tokens.pathStartingAt(body + 1).length);
    if (tokens.is(body, "{")) this.#bodies.set(body, isWrapper ? PUBLIC : PRIVATE);
  }

  /** `namespace A.B {`, `declare module "a" {` or `declare global {`. */
  #readNamespace(word: string, keyword: number): void {
    const { tokens, facts } = this;
    const specifier = word === "module" ? tokens.string(keyword + 1) : undefined;
    const path = word === "module" || word === "namespace" ? tokens.pathStartingAt(keyword + 1) : [];
    const body = specifier === undefined ? keyword + Math.max(1, 2 * path.length) : keyword + 2;
    if (specifier !== undefined) {
      facts.keys.push(AUGMENTS_MODULE, ...(specifier.includes("*") ? [DECLARES_PATTERN] : []));
    }
    const hasBody = tokens.is(body, "{") && (word === "global" || body > keyword + 1);
    facts.declaresForOthers ||= specifier !== undefined || (hasBody && word === "global");
    if (!hasBody) return;
    this.#bodies.set(body, PUBLIC);
    if (path[0] !== undefined) this.#declare(path[0], "namespace", keyword);
  }

  #readAssignment(equalsSign: number): void {
    const { tokens, facts } = this;
    const last = equalsSign - (isLogicalOperator(tokens, equalsSign - 2) ? 3 : 1);
    const path = targetEndingAt(tokens, last);
    // In `<T extends A.B = C>`, the sign gives a type parameter its default.
    if (path.length < 2 || tokens.word(equalsSign - 2 * path.length) === "extends") return;
    const isExport = path[0] === "module" && path[1] === "exports";
    const [root, member, deeper] = isExport ? path.slice(1) : path;
    const { receiver, kind } = this.#level;
    if (root === "exports") {
      if (facts.format === "script") facts.format = "commonJs";
      if (member === undefined) {
        readAssignedExport(tokens, equalsSign + 1, kind === "top" ? facts : { ...facts, exports: [] });
      } else if (kind === "top" && deeper === undefined) {
        facts.exports.push({ name: member, original: loneNameAt(tokens, equalsSign + 1) });
      } else facts.possible.push(member);
    } else if (root === undefined || member === undefined) {
      return;
    } else if (root === "this") {
      if (receiver && deeper === undefined) addMember(receiver, member);
    } else if (GLOBAL_OBJECTS.has(root)) {
      facts.possible.push(member);
    } else if (this.#isPublic) {
      this.readMemberStatement(path);
    }
  }

  /** Notes `A.b = …` or `A.prototype.b = …` at the top, or such a path that stands alone under a comment. */
  readMemberStatement(path: readonly string[]): void {
    const [root = "", ...rest] = path;
    this.facts.owners.push(root);
    this.facts.keys.push(ASSIGNS + (rest.at(-1) ?? ""));
    const owner = this.#level.kind === "top" ? this.#atTop.get(root) : undefined;
    const isStatic = rest[0] !== "prototype";
    const member = rest[isStatic ? 0 : 1];
    const isLast = rest.length === (isStatic ? 1 : 2);
    if (owner?.holds && member !== undefined && isLast && member !== "__proto__") {
      addMember({ owner, isStatic }, member);
    }
  }

  #readPrototype(index: number): void {
    const { tokens } = this;
    const path = tokens.pathEndingAt(index);
    // `A.prototype.b.call(…)` only reads.
    const isRead = tokens.is(index + 1, ".") && (tokens.is(index + 3, ".") || tokens.is(index + 3, "("));
    if (isRead || path.length < 2) return;
    this.facts.owners.push(path[0] ?? "");
    const owner = path.length === 2 && tokens.is(index + 3, "=") ? this.#atTop.get(path[0] ?? "") : undefined;
    if (owner?.kind === "function" && this.#level.kind === "top") owner.holds = "constructorFunction";
  }

  /** `Object.assign(A, …)` and `Object.defineProperty(A, "b", …)` add members. */
  #readReflection(index: number): void {
    const { tokens, facts } = this;
    if (!/^(?:assign|defineProperty|defineProperties)$/.test(tokens.name(index + 2))) return;
    const path = tokens.pathStartingAt(index + 4);
    const isExports = path.at(-1) === "exports";
    if (isExports || (path.length === 1 && GLOBAL_OBJECTS.has(path[0] ?? ""))) {
      const second = index + 4 + 2 * path.length;
      facts.possible.push(tokens.string(second) ?? "");
      for (const key of keysOfObjectAt(tokens, second)) facts.possible.push(key);
      if (isExports && facts.format === "script") facts.format = "commonJs";
    } else facts.possible.push(path[0] ?? "");
  }

  /** Whether a keyword starts a statement, rather than an expression or a type parameter. */
  #startsDeclaration(keyword: number): boolean {
    const { tokens } = this;
    const { start } = this.#exportOf("", keyword);
    return (
      tokens.word(start) === "export" ||
      tokens.is(start - 1, "{") ||
      tokens.is(start - 1, "}") ||
      // As after `do … while (a)`.
      tokens.endsCondition(start - 1) ||
      tokens.startsStatement(start)
    );
  }

  #declare(name: string, kind: DeclarationKind, keyword: number, isInScope = true): Declared {
    const isAtTop = isInScope && this.#level.kind === "top";
    const { exportedAs } = this.#exportOf(name, keyword);
    const declared: Declared = { name, kind, isAtTop, exportedAs: isAtTop ? exportedAs : undefined };
    this.facts.declared.push(declared);
    if (isAtTop) this.#atTop.set(name, declared);
    return declared;
  }

  /** The name under which a declaration is exported, and its first token. */
  #exportOf(name: string, keyword: number): { exportedAs: string | undefined; start: number } {
    const { tokens } = this;
    let start = keyword;
    for (;;) {
      // A decorator may stand before `export` or after it.
      const callee = tokens.is(start - 1, ")") ? tokens.partner(start - 1) - 1 : start - 1;
      const at = callee - 2 * tokens.pathEndingAt(callee).length + 1;
      if (at < callee && tokens.is(at, "@")) start = at;
      else if (isModifierOf(tokens, start)) start--;
      else break;
    }
    const isDefault = tokens.word(start - 1) === "default";
    const exportAt = start - (isDefault ? 2 : 1);
    if (tokens.word(exportAt) !== "export") return { exportedAs: undefined, start };
    return { exportedAs: isDefault ? "default" : name, start: exportAt };
  }
}

/** Whether `??`, `||` or `&&` starts at a token. */
function isLogicalOperator(tokens: Tokens, index: number): boolean {
  return (
    tokens.kinds[index] === tokens.kinds[index + 1] && ["?", "|", "&"].some((mark) => tokens.is(index, mark))
  );
}

/** Whether the word before a token is a modifier of it, and not the end of the statement before, as in `as const`. */
function isModifierOf(tokens: Tokens, index: number): boolean {
  const word = tokens.word(index - 1);
  if (word === "const") return tokens.word(index) === "enum" && tokens.word(index - 2) !== "as";
  return DECLARATION_MODIFIERS.has(word) && !tokens.startsLine(index);
}

/** The path of `a.b` or `a["b"]`. For any other target it is empty, also for `a.#b`, which only a class can declare. */
function targetEndingAt(tokens: Tokens, last: number): string[] {
  if (tokens.is(last - 1, ".")) return tokens.pathEndingAt(last);
  const key = tokens.is(last - 2, "[") ? tokens.string(last - 1) : undefined;
  return key === undefined ? [] : [...tokens.pathEndingAt(last - 3), key];
}
