import { type Node, spanOf } from "../../declarations/syntax.js";
import type { Word } from "../../jsdoc/span.js";
import { listOf } from "../../lint/reporting.js";
import { isBuiltInMember } from "../../resolve/built-ins.js";
import { memberNamesOf } from "../../resolve/member-paths.js";
import { elementsOf, typesOfLiteralAmong, typesOfStringAmong } from "../../resolve/unions.js";
import { isSlipOf } from "../../spelling.js";
import type { Evaluator } from "../../mentions/examples/evaluator.js";
import { wordOf } from "../../mentions/examples/example.js";
import type { Library } from "../../mentions/examples/library.js";
import type { Fault } from "./messages.js";
import type { Declarations, Known } from "../../mentions/examples/values.js";

/** The function, component or type that a literal is written for. */
export interface Callee {
  readonly owner: Known;
  /** The report on a key that it lacks. */
  readonly messageId: "unknownOption" | "unknownProp" | "unknownKey";
  /** Whether it hands the literal on, so that it may take keys besides those that it documents. */
  readonly isPassedOn?: boolean;
}

/** A key of an object, or an attribute of an element. */
export interface Entry {
  readonly key: Word;
  readonly value: Node | null;
}

/** Only such strings are checked. Others, like `"..."` and `"<mode>"`, are placeholders for the reader's choice. */
const PLAIN_STRING = /^\w(?:[\w -]|[:.]\w)*$/;

const MIN_SLIP_LENGTH = 5;

/** Checks the literal of `const a: Type = …` or of `… satisfies Type` against its type. */
export function* checkAnnotated(evaluator: Evaluator, node: Node): Generator<Fault> {
  const [literal, type] =
    node.type === "VariableDeclarator"
      ? [node.init, node.id.typeAnnotation?.typeAnnotation]
      : node.type === "TSSatisfiesExpression"
        ? [node.expression, node.typeAnnotation]
        : [];
  if (!literal || !isCheckable(literal) || !type) return;
  const owner = evaluator.valueOf(type);
  if (owner.kind === "unknown" || owner.role === "module") return;
  yield* checkLiteral(evaluator.library, literal, owner.declarations, { owner, messageId: "unknownKey" });
}

export function isCheckable(node: Node): boolean {
  return (
    node.type === "ObjectExpression" ||
    node.type === "ArrayExpression" ||
    (node.type === "Literal" && typeof node.value === "string")
  );
}

/** Checks that an object, a list or a string fits one of some types. */
export function* checkLiteral(
  library: Library,
  node: Node,
  types: Declarations,
  callee: Callee,
): Generator<Fault> {
  if (node.type === "ObjectExpression") {
    const entries = node.properties.flatMap((property) => {
      const key = property.type === "Property" && !property.computed ? wordOf(property.key) : undefined;
      return key && property.type === "Property" ? { key, value: property.value } : [];
    });
    const objectTypes = typesOfLiteralAmong(library.resolver, types);
    if (objectTypes.length > 0) yield* checkEntries(library, entries, objectTypes, callee);
  } else if (node.type === "ArrayExpression") {
    const items = node.elements.filter((item) => item !== null && isCheckable(item));
    const elements = items.length > 0 ? elementsOf(library.resolver, types) : [];
    for (const item of elements.length > 0 ? items : []) {
      if (item) yield* checkLiteral(library, item, elements, callee);
    }
  } else if (node.type === "Literal" && typeof node.value === "string" && PLAIN_STRING.test(node.value)) {
    const strings = stringsOf(library, types, node.value);
    if (strings.length === 0 || strings.includes(node.value) || mayBeMistaken(library, callee, node.value)) {
      return;
    }
    const { start, end } = spanOf(node);
    const at = { start: start + 1, end: end - 1, text: node.value };
    const advice = `Write ${listOf(strings, "or")}.`;
    yield { messageId: "unknownString", at, owner: callee.owner.label, advice, candidates: () => strings };
  }
}

export function* checkEntries(
  library: Library,
  entries: readonly Entry[],
  types: Declarations,
  callee: Callee,
): Generator<Fault> {
  for (const { key, value } of entries) {
    const verdict = library.searchMember(types, key);
    // A part of a union that lacks the key may still take anything.
    if (verdict.status === "found" && value && isCheckable(value) && !mayBeOpenUnion(library, types)) {
      yield* checkLiteral(library, value, verdict.declarations(), callee);
    }
    if (verdict.status === "open" && callee.messageId === "unknownProp") {
      const meant = slipOfOwnProp(library, types, key.text);
      if (meant !== undefined) {
        yield { messageId: callee.messageId, at: key, owner: callee.owner.label, meant };
      }
    }
    // A type without members, such as `{}`, takes anything.
    const keys = verdict.status === "missing" ? [...verdict.candidates()] : [];
    if (keys.length === 0 || mayBeMistaken(library, callee, key.text)) continue;
    // Each runtime has keys of its own for a built-in type such as `RequestInit`.
    const mayTakeMore =
      callee.isPassedOn === true || library.resolver.partsOf(types).some(({ isBuiltIn }) => isBuiltIn);
    if (mayTakeMore && !keys.some((known) => isSlipOf(key.text, known))) continue;
    yield { messageId: callee.messageId, at: key, owner: callee.owner.label, candidates: () => keys };
  }
}

function mayBeOpenUnion({ resolver }: Library, types: Declarations): boolean {
  return (
    !resolver.isClosed(types) && (types.length > 1 || resolver.partsOf(types).some(({ isUnion }) => isUnion))
  );
}

/**
 * A component that also takes a library's props may accept any name. Only a misspelling of one of its own props is
 * reported.
 */
function slipOfOwnProp({ resolver }: Library, types: Declarations, name: string): string | undefined {
  const isPair = (own: string): boolean => own === `${name}s` || name === `${own}s`;
  const meant =
    name.length < MIN_SLIP_LENGTH
      ? undefined
      : memberNamesOf(resolver.partsOf(types)).find((own) => isSlipOf(name, own) && !isPair(own));
  // The DOM spells the handlers of React in lower case.
  return meant === undefined ||
    isBuiltInMember(name.toLowerCase()) ||
    resolver.vocabulary.mayExistAnywhere(name)
    ? undefined
    : meant;
}

function mayBeMistaken({ resolver }: Library, { owner }: Callee, word: string): boolean {
  return owner.kind === "learnt" && (!/^[\w$]+$/.test(word) || resolver.vocabulary.isInCodeOrTag(word));
}

/**
 * The strings of a union of literals, or the keys behind a `keyof`. There are none if any part of the types takes
 * other strings too, or may take the `written` one.
 */
function stringsOf(library: Library, types: Declarations, written: string): string[] {
  const lists = typesOfStringAmong(library.resolver, types).map(
    ({ strings, keysOf, openReason, typing, members, sources, holds = "choice", isBuiltIn }) => {
      if (strings) return strings === "any" ? undefined : strings;
      if (!keysOf) {
        return (openReason ?? members ?? sources ?? (typing === "unknown" || holds !== "choice" || isBuiltIn))
          ? undefined
          : [];
      }
      // A type without members is one that users fill by augmentation.
      const verdict = library.searchMember([keysOf], { start: 0, end: 0, text: written });
      return verdict.status === "missing" && verdict.hasMembers ? [...verdict.candidates()] : undefined;
    },
  );
  return lists.every((list) => list !== undefined) ? [...new Set(lists.flat())] : [];
}
