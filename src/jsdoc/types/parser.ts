import { LIMITS } from "../../limits.js";
import { warn } from "../../warnings.js";
import { templateEnd } from "../characters.js";
import { between, type Span } from "../span.js";
import { readResolutionMode } from "./import-attributes.js";
import {
  continuesNamepath,
  endsBareQuestionMark,
  startsFunctionType,
  startsPrefixedNamepath,
  startsTupleLabel,
  startsType,
} from "./lookahead.js";
import type {
  ClosureParameter,
  NamedType,
  ObjectMember,
  TupleElement,
  TypeNameSegment,
  TypeNode,
  TypeShape,
  TypeSyntax,
} from "./nodes.js";
import { type Token, tokenize, TokenStream } from "./tokens.js";

/** The text of a hole is scanned again for each template around it, so holes may nest less deeply than brackets. */
const LEVELS_OF_A_HOLE = 10;

/**
 * Parses TypeScript 6's JSDoc type grammar, plus two things that only rules need to see: quoted
 * name segments, and namepaths in any position.
 */
export function parseType(source: string, span: Span, hasMargins = true): TypeSyntax {
  const tokens = new TokenStream(tokenize(source, span, hasMargins));
  const parser = new TypeParser(source, tokens);
  const root = parser.jsdocType();
  const { nodes, boundNames, isTooDeep } = parser;
  const { hasFailed, hasFailedEarly, isDone } = tokens;
  const fault = tokens.fault ?? (isDone ? undefined : tokens.peek());
  return {
    root: hasFailed ? undefined : root,
    isComplete: !fault,
    stopsEarly: hasFailed ? hasFailedEarly : !isDone,
    fault,
    isTooDeep,
    nodes: hasFailed ? [] : nodes,
    boundNames,
  };
}

/** One method a production, from the loosest binding to the tightest. */
class TypeParser {
  readonly nodes: TypeNode[] = [];
  readonly boundNames = new Set<string>();
  isTooDeep = false;
  #depth: number;

  constructor(
    private readonly source: string,
    private readonly tokens: TokenStream,
    depth = 0,
  ) {
    this.#depth = depth;
  }

  jsdocType(): TypeNode {
    const { start } = this.tokens.peek();
    const isVariadic = this.tokens.take("...");
    let type = this.returnType();
    if (isVariadic) type = this.finish(start, { kind: "variadic", operand: type });
    return this.tokens.take("=") ? this.finish(start, { kind: "optional", operand: type }) : type;
  }

  private returnType(allowsConditional = true): TypeNode {
    const { tokens } = this;
    const { start } = tokens.peek();
    const isAssertion = tokens.at("asserts") && tokens.peek(1).kind === "name" && !tokens.at("is", 1);
    if (isAssertion) tokens.next();
    if (!isAssertion && !(tokens.peek().kind === "name" && tokens.at("is", 1))) {
      return this.type(allowsConditional);
    }
    tokens.next();
    if (tokens.take("is")) this.type();
    return this.finish(start, { kind: "computed" });
  }

  private type(allowsConditional = true): TypeNode {
    return this.nested(() => {
      const { tokens } = this;
      const { start } = tokens.peek();
      if (startsFunctionType(tokens)) {
        tokens.take("abstract");
        tokens.take("new");
        this.signature();
        tokens.expect("=>");
        this.returnType(allowsConditional);
        return this.finish(start, { kind: "function" });
      }
      const type = this.joined("|", "union", () =>
        this.joined("&", "intersection", () => this.operator(allowsConditional)),
      );
      if (!allowsConditional || tokens.peek().startsLine || !tokens.take("extends")) return type;
      return this.branches(start, [type, this.type(false)]);
    });
  }

  private branches(start: number, operands: readonly TypeNode[]): TypeNode {
    this.tokens.expect("?");
    this.type();
    this.tokens.expect(":");
    this.type();
    return this.finish(start, { kind: "conditional", operands });
  }

  private joined(operator: string, kind: "union" | "intersection", readOperand: () => TypeNode): TypeNode {
    const { start } = this.tokens.peek();
    const hasLeadingOperator = this.tokens.take(operator);
    const first = readOperand();
    if (!hasLeadingOperator && !this.tokens.at(operator)) return first;
    const types = [first];
    while (this.tokens.take(operator)) types.push(readOperand());
    return this.finish(start, { kind, types });
  }

  private operator(allowsConditional: boolean): TypeNode {
    const { tokens } = this;
    const { start, text } = tokens.peek();
    if (text === "keyof" || text === "unique" || text === "readonly") {
      tokens.next();
      const operand = this.nested(() => this.operator(allowsConditional));
      return this.finish(
        start,
        text === "readonly"
          ? { kind: text, operand }
          : { kind: "computed", keysOf: text === "keyof" ? operand : undefined },
      );
    }
    if (!tokens.take("infer")) return this.postfix();
    this.boundNames.add(tokens.expectKind("name").text);
    if (!tokens.take("extends")) return this.finish(start, { kind: "computed" });
    const operands = [this.type(false)];
    // In `(infer A extends B ? C : D)`, what looked like a constraint is the test of a conditional type.
    return allowsConditional && tokens.at("?")
      ? this.branches(start, operands)
      : this.finish(start, { kind: "computed" });
  }

  private postfix(): TypeNode {
    const { tokens } = this;
    let type = this.primary();
    while (!tokens.peek().startsLine) {
      const { start } = type;
      if (tokens.take("!")) {
        type = this.finish(start, { kind: "nonNullable", operand: type });
      } else if (tokens.at("?") && !startsType(tokens, 1)) {
        tokens.next();
        type = this.finish(start, { kind: "nullable", operand: type });
      } else if (tokens.take("[")) {
        const index = tokens.at("]") ? undefined : this.type();
        tokens.expect("]");
        type = this.finish(
          start,
          index ? { kind: "indexed", operands: [type] } : { kind: "array", operand: type },
        );
      } else {
        break;
      }
    }
    return type;
  }

  private primary(): TypeNode {
    const { tokens } = this;
    if (tokens.at("function") && tokens.at("(", 1)) return this.closureFunction();
    if (startsPrefixedNamepath(tokens)) return this.namepath(tokens.next().start);
    if (tokens.peek().kind === "name") return this.name();

    const token = tokens.next();
    const { start, kind, text } = token;
    switch (text) {
      case "*":
        return this.finish(start, { kind: "any" });
      case "?":
        return this.finish(
          start,
          endsBareQuestionMark(tokens) ? { kind: "unknown" } : { kind: "nullable", operand: this.type() },
        );
      case "!":
        return this.finish(start, { kind: "nonNullable", operand: this.nested(() => this.primary()) });
      case "(": {
        const operand = this.type();
        tokens.expect(")");
        return this.finish(start, { kind: "parenthesized", operand });
      }
      case "[":
        return this.finish(start, { kind: "tuple", elements: tokens.list("]", () => this.tupleElement()) });
      case "{":
        return this.object(start);
      case "-":
        tokens.expectKind("number");
        break;
      default:
        if (kind !== "string" && kind !== "number") tokens.fail(token);
        if (text.startsWith("`")) this.templateHoles(token);
    }
    return this.finish(start, { kind: "literal", text });
  }

  /** Adds the nodes of the types between `${` and `}`. */
  private templateHoles({ start, end }: Token): void {
    templateEnd(this.source, start, end, (holeStart, holeEnd) => {
      const tokens = new TokenStream(tokenize(this.source, between(holeStart, holeEnd), true));
      const hole = new TypeParser(this.source, tokens, this.#depth + LEVELS_OF_A_HOLE);
      hole.type();
      if (tokens.hasFailed) return;
      for (const node of hole.nodes) this.nodes.push(node);
      for (const name of hole.boundNames) this.boundNames.add(name);
    });
  }

  private name(): TypeNode {
    const { tokens } = this;
    const { start } = tokens.peek();
    const isTypeof = tokens.take("typeof") !== undefined;
    const [specifierSpan, mode] = tokens.at("import") && tokens.at("(", 1) ? this.importCall() : [];
    const specifier = specifierSpan?.text.slice(1, -1);
    const segments = specifier === undefined ? [this.segment(false)] : [];
    while (tokens.at(".") && !tokens.at("<", 1)) {
      tokens.next();
      segments.push(this.segment(true));
    }
    if ((tokens.at("~") || tokens.at("#")) && continuesNamepath(tokens)) return this.namepath(start);
    return this.finish(start, {
      kind: "name",
      isTypeof,
      specifier,
      mode,
      specifierSpan,
      segments,
      typeArguments: this.typeArguments(),
    });
  }

  private segment(mayBeQuoted: boolean): TypeNameSegment {
    const isQuoted = mayBeQuoted && this.tokens.peek().kind === "string";
    const { start, end, text } = this.tokens.expectKind(isQuoted ? "string" : "name");
    return { start, end, text: isQuoted ? text.slice(1, -1) : text, isQuoted };
  }

  private importCall(): [specifier: Token, mode: NamedType["mode"]] {
    const { tokens } = this;
    tokens.next();
    tokens.next();
    const specifier = tokens.expectKind("string");
    const mode = tokens.take(",") && readResolutionMode(tokens);
    tokens.expect(")");
    return [specifier, mode];
  }

  private typeArguments(): NamedType["typeArguments"] {
    const { tokens } = this;
    const { start, startsLine } = tokens.peek();
    const hasDot = tokens.at("<", 1) && tokens.take(".");
    if ((startsLine && !hasDot) || !tokens.take("<")) return undefined;
    if (tokens.at(">")) tokens.fail();
    const types = tokens.list(">", () => this.type());
    return { start, end: tokens.lastEnd, types };
  }

  private namepath(start: number): TypeNode {
    while (continuesNamepath(this.tokens)) this.tokens.next();
    this.typeArguments();
    return this.finish(start, { kind: "namepath" });
  }

  private closureFunction(): TypeNode {
    const { tokens } = this;
    const { start } = tokens.next();
    const opening = tokens.next();
    const parameters = tokens.list(")", () => this.closureParameter());
    const parentheses = between(opening.start, tokens.lastEnd);
    const colon = tokens.take(":");
    const returns = colon && { colon, type: this.returnType() };
    return this.finish(start, { kind: "closureFunction", parentheses, parameters, returns });
  }

  private closureParameter(): ClosureParameter {
    const { tokens } = this;
    const { start, text } = tokens.peek();
    const role = text === "new" || text === "this" ? text : undefined;
    if (role) {
      tokens.next();
      tokens.expect(":");
    }
    const type = this.jsdocType();
    return { start, end: type.end, role, type, comma: tokens.at(",") ? tokens.peek() : undefined };
  }

  private tupleElement(): TupleElement {
    const { tokens } = this;
    const { start } = tokens.peek();
    const rest = tokens.take("...");
    const label = startsTupleLabel(tokens) ? tokens.next() : undefined;
    const hasOptionalLabel = label !== undefined && tokens.take("?") !== undefined;
    if (label) tokens.next();
    const restAfterLabel = label && tokens.take("...");
    const written = this.type();
    const { end } = written;
    const isOptional = written.kind === "nullable" && written.operand.start === written.start;
    const type = isOptional ? written.operand : written;
    const questionMark = isOptional ? between(end - 1, end) : undefined;
    return { start, end, rest, label, hasOptionalLabel, restAfterLabel, type, questionMark };
  }

  private object(start: number): TypeNode {
    const { tokens } = this;
    const members: ObjectMember[] = [];
    let [hasIndex, hasUnlistedKeys] = [false, false];
    while (!tokens.isDone && !tokens.at("}")) {
      const isNumericIndex =
        tokens.at("[") && tokens.at(":", 2) && tokens.at("number", 3) && tokens.at("]", 4);
      const name = this.memberKey();
      if (tokens.take("+") ?? tokens.take("-")) tokens.expect("?");
      else tokens.take("?");
      const isMethod = tokens.at("(") || tokens.at("<");
      if (isMethod) this.signature();
      const type = tokens.take(":") && this.returnType();
      hasIndex ||= name === undefined && !isMethod;
      if (name === undefined) hasUnlistedKeys ||= !isMethod && !isNumericIndex;
      else members.push({ name, type: isMethod ? undefined : type });
      if (!(tokens.take(",") ?? tokens.take(";")) && !tokens.peek().startsLine) break;
    }
    tokens.expect("}");
    return this.finish(start, { kind: "object", members, hasIndex, hasUnlistedKeys });
  }

  /** Reads a member's modifiers and key, and returns its name if it has a fixed one. */
  private memberKey(): string | undefined {
    const { tokens } = this;
    if (tokens.at("readonly", 1) && (tokens.at("+") || tokens.at("-"))) tokens.next();
    const isModified = tokens.peek(1).kind !== "punctuation" || tokens.at("[", 1);
    if (isModified && ["readonly", "get", "set"].includes(tokens.peek().text)) tokens.next();
    if (tokens.at("(") || tokens.at("<")) return undefined;
    if (!tokens.take("[")) {
      if (tokens.peek().kind === "punctuation") tokens.fail();
      const { kind, text } = tokens.next();
      return kind === "string" ? text.slice(1, -1) : text;
    }
    if (tokens.at("in", 1) || tokens.at(":", 1)) {
      this.boundNames.add(tokens.next().text);
      tokens.next();
      this.type();
      if (tokens.take("as")) this.type();
    } else {
      // A computed key is an expression, not a type.
      while (!tokens.isDone && !tokens.at("]")) tokens.next();
    }
    tokens.expect("]");
    return undefined;
  }

  private signature(): void {
    const { tokens } = this;
    if (tokens.take("<")) {
      tokens.list(">", () => {
        while (["const", "in", "out"].includes(tokens.peek().text) && tokens.peek(1).kind === "name") {
          tokens.next();
        }
        this.boundNames.add(tokens.expectKind("name").text);
        if (tokens.take("extends")) this.type();
        if (tokens.take("=")) this.type();
      });
    }
    tokens.expect("(");
    tokens.list(")", () => {
      tokens.take("...");
      if (tokens.at("{") || tokens.at("[")) tokens.skipGroup();
      else this.boundNames.add(tokens.expectKind("name").text);
      tokens.take("?");
      if (tokens.take(":")) this.type();
    });
  }

  private nested(read: () => TypeNode): TypeNode {
    if (this.#depth >= LIMITS.typeNesting) {
      this.isTooDeep ||= !this.tokens.hasFailed;
      if (this.isTooDeep) warn("typeNesting");
      this.tokens.fail();
      return this.finish(this.tokens.lastEnd, { kind: "any" });
    }
    this.#depth++;
    const type = read();
    this.#depth--;
    return type;
  }

  private finish(start: number, shape: TypeShape): TypeNode {
    const node = { start, end: this.tokens.lastEnd, ...shape };
    this.nodes.push(node);
    return node;
  }
}
