import type { Declaration } from "../../declarations/declaration.js";
import { between } from "../../jsdoc/span.js";
import type { TagType } from "../../jsdoc/types/tag-type.js";
import type { RuleContext } from "../../lint/context.js";
import { wants } from "../../lint/kinds.js";
import type { LintedBlock } from "../../lint/linted-file.js";
import { symbolsOf } from "../../lint/names/file-symbols.js";
import {
  freeNamesOf,
  lookUpType,
  NOT_GENERIC_NAMES,
  type TypeName,
  typePlaceOf,
} from "../../lint/names/type-names.js";
import { isReadBy } from "../../lint/readers.js";
import { compilerIf, quote } from "../../lint/reporting.js";
import { builtInOf } from "../../resolve/built-ins.js";
import { likelyCandidatesOf } from "../../resolve/look-up.js";
import type { Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import type { Report } from "./messages.js";

type Arity = readonly [fewest: number, most: number];

/** A name without any arguments is fine: TypeScript fills them with `any`. */
export function* findWrongArities(
  context: RuleContext,
  block: LintedBlock,
  type: TagType,
): Generator<Report> {
  if (!type.text.includes("<") || !wants(context, "typeArguments")) return;
  for (const name of freeNamesOf(type)) {
    const { typeArguments, isTypeof, segments } = name;
    if (!typeArguments || isTypeof) continue;
    const count = typeArguments.types.length;
    const fits = ([fewest, most]: Arity): boolean => fewest <= count && count <= most;
    const plain = name.specifier === undefined && segments.length === 1 ? (segments[0]?.text ?? "") : "";
    const builtIn = builtInOf(plain);
    // `Boolean<A>` is a report of `no-ignored-tags`.
    if (NOT_GENERIC_NAMES.includes(plain)) continue;

    // People understand `Queue<Job>` whatever templates `Queue` has, and `Map<*>` and `Promise<Result, Error>` too.
    const isIdiom =
      !builtIn || plain === "Promise" || typeArguments.types.every(({ kind }) => kind === "any");
    if (isIdiom && !isReadBy(context, "compiler")) continue;
    const symbols = symbolsOf(context);
    const place = symbols && typePlaceOf(context, symbols, block);
    if (!place || (builtIn && fits(builtIn.arity) && !place.scope.lookUp(plain))) continue;
    if (hasFit(aritiesOf(symbols.resolver.outlined(), name, plain, place), fits)) continue;
    let arity: Arity | undefined;
    for (const other of aritiesOf(symbols.resolver, name, plain, place)) {
      arity = other && !fits(other) ? (arity ?? other) : undefined;
      if (!arity) break;
    }
    if (!arity) continue;
    yield {
      at: name,

      costsOnly: compilerIf(arity[1] === 0),
      messageId: "typeArguments",
      data: {
        name: quote(context, between(name.start, typeArguments.start)),
        expected: inWords(arity),
        actual: String(count),
      },
    };
  }
}

function hasFit(arities: Iterable<Arity | undefined>, fits: (arity: Arity) => boolean): boolean {
  for (const arity of arities) if (arity && fits(arity)) return true;
  return false;
}

/** One for each thing that the name may mean, `undefined` where it cannot be told. */
function* aritiesOf(
  resolver: Resolver,
  name: TypeName,
  plain: string,
  place: Place,
): Generator<Arity | undefined> {
  if (plain === "" || place.scope.lookUpDeclared(plain)) {
    const verdict = lookUpType(resolver, name, place);
    if (verdict.status === "found") yield* resolver.unalias(verdict.declarations()).map(arityOf);
    return;
  }
  const builtIn = builtInOf(plain);
  if (builtIn?.isType) yield builtIn.arity;
  for (const candidate of likelyCandidatesOf(resolver, plain, place, "either")) {
    yield* resolver.unalias(candidate.declarations()).map(arityOf);
  }
}

function arityOf({ kind, holds, isBuiltIn, typeParameters = [] }: Declaration): Arity | undefined {
  if (isBuiltIn || !(kind === "type" || kind === "interface" || holds === "class")) return undefined;
  return [typeParameters.filter(({ hasDefault }) => !hasDefault).length, typeParameters.length];
}

function inWords([fewest, most]: Arity): string {
  if (most === 0) return "no type arguments";
  return `${fewest === most || fewest === 0 ? "" : `${fewest} to `}${fewest === 0 ? "at most " : ""}${most} type argument${most === 1 ? "" : "s"}`;
}
