import type { Declaration } from "../../declarations/declaration.js";
import { type Edit, insert } from "../../jsdoc/edits.js";
import type { Word } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import { addImports, importTextOf } from "../../lint/imports/edits.js";
import { type ImportSource, importSourcesOf } from "../../lint/imports/sources.js";
import { searchForAdvice } from "../../lint/names/near-names.js";
import type { TypeName } from "../../lint/names/type-names.js";
import { listOf } from "../../lint/reporting.js";
import { memoize } from "../../memoize.js";
import { builtInOf } from "../../resolve/built-ins.js";
import { likelyCandidatesOf, candidatesToImport } from "../../resolve/look-up.js";
import { hasMeaning, type Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import { MAX_SUGGESTIONS } from "../../spelling.js";
import type { Report } from "./messages.js";

type Suggestion = NonNullable<Report["suggest"]>[number];

interface Lack {
  readonly sources: readonly ImportSource[];
  readonly isHidden: boolean;
  readonly isCertain: boolean;
  /** Whether the name is a constant, which TypeScript 7 takes as a type only after `typeof`. */
  readonly lacksTypeof: boolean;
}

/** Collects the names of one file that exist in the project, but that TypeScript cannot see from there. */
export class MissingImports {
  readonly #needs: (Lack & { readonly at: Word })[] = [];
  /** Each use of a name that the file does not declare lacks the same. */
  readonly #lacks = new Map<string, Lack | undefined>();

  constructor(private readonly context: RuleContext) {}

  check(resolver: Resolver, name: TypeName, place: Place): void {
    const [at] = name.segments;
    if (!at) return;
    const key = [at.text, name.isTypeof, name.segments.length > 1, !!name.typeArguments].join();
    const isLocal = place.scope.lookUp(at.text) !== undefined;
    if (isLocal || !this.#lacks.has(key)) this.#lacks.set(key, this.#lackOf(resolver, name, at, place));
    const lack = this.#lacks.get(key);
    if (lack) this.#needs.push({ ...lack, at });
  }

  #lackOf(resolver: Resolver, name: TypeName, at: Word, place: Place): Lack | undefined {
    const unseen = candidatesToImport(resolver, at.text, place);
    const candidates =
      unseen ??
      (this.#mayBeHidden(at.text, place)
        ? [...likelyCandidatesOf(resolver, at.text, place, "type")].filter(({ reach }) => reach === "project")
        : []);
    const sources = importSourcesOf(resolver, at.text, candidates).filter(({ declarations }) =>
      declarations.some((declaration) => canStandFor(declaration, name)),
    );
    if (!unseen && !sources.some(({ file }) => file !== undefined)) return undefined;
    // The DOM's name may be the one that is meant, unless it is given type arguments that it does not take.
    const isMeant = !!unseen || (name.typeArguments !== undefined && builtInOf(at.text)?.arity[1] === 0);
    // The imports of a script would be global, and so clash with those of other scripts.
    const isCertain = isMeant && sources.length === 1 && !resolver.modules.own.isScript;
    const lacksTypeof =
      !name.isTypeof &&
      name.segments.length === 1 &&
      sources.length > 0 &&
      sources.every(({ declarations }) => declarations.every(isConstant));
    return { sources, isHidden: !unseen, isCertain, lacksTypeof };
  }

  findings(): Report[] {
    const { context } = this;
    // Imports go to one place, and ESLint applies only one fix there in each pass, so each fix adds them all.
    const certain = new Map(
      this.#needs.flatMap(({ at, sources: [source], isCertain }) =>
        isCertain && source ? [[at.text, source]] : [],
      ),
    );
    const fix = certain.size > 0 ? this.#editsFor([...certain.values()]) : undefined;
    const editsFor = memoize((source: ImportSource) => this.#editsFor([source]));
    const firstSources = new Map<string, readonly ImportSource[]>(
      this.#needs.toReversed().map(({ at, sources }) => [at.text, sources]),
    );
    return this.#needs.map(({ at, isHidden }) => {
      const sources = firstSources.get(at.text) ?? [];
      const specifiers = sources.map(({ specifier }) => specifier);
      const advice =
        sources.length > 0
          ? `Import it from ${listOf(specifiers, "or")}.`
          : "Export it as a type, and import it.";
      const finding = {
        at,
        messageId: isHidden ? "hiddenByDom" : "notInScope",
        data: { name: at.text, advice, specifier: specifiers[0] ?? "" },
      } as const;
      const suggest = (source: ImportSource): Suggestion => ({
        messageId: "addImport",
        data: { statement: importTextOf(context, [source]) },
        fix: editsFor(source),
      });
      const cure = searchForAdvice(context, () =>
        certain.has(at.text) ? { fix } : { suggest: sources.slice(0, MAX_SUGGESTIONS).map(suggest) },
      );
      return { ...finding, ...cure };
    });
  }

  #editsFor(sources: readonly ImportSource[]): Edit[] {
    const names = new Set(sources.map(({ name }) => name));
    const constants = this.#needs.filter(({ at, lacksTypeof }) => lacksTypeof && names.has(at.text));
    return [...addImports(this.context, sources), ...constants.map(({ at }) => insert(at.start, "typeof "))];
  }

  /** Code that works with the DOM itself may well mean the DOM's name. */
  #mayBeHidden(name: string, { scope }: Place): boolean {
    if (!builtInOf(name)?.isDomOnly || scope.lookUp(name)) return false;
    const globals = this.context.sourceCode.scopeManager?.scopes[0];
    return ![name, "document"].some(
      (used) =>
        !!globals?.set.get(used)?.references.length ||
        globals?.through.some(({ identifier }) => identifier.name === used),
    );
  }
}

/** Importing a function or an instance for a type would only trade one error for another. */
function canStandFor(declaration: Declaration, { isTypeof, segments }: TypeName): boolean {
  if (declaration.kind === "undeclared" || segments.length > 1) return true;
  return isTypeof
    ? hasMeaning(declaration, "value")
    : hasMeaning(declaration, "type") || declaration.canInherit || isConstant(declaration);
}

/** `const Nearest = 1`. In `{Nearest | Linear}` such names can only stand for their values. */
function isConstant({ kind, name, holds, members, isAlsoType }: Declaration): boolean {
  return kind === "variable" && holds === "literal" && !members && !isAlsoType && /^\p{Lu}/u.test(name);
}
