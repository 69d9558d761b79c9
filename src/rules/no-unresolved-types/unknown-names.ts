import { replace } from "../../jsdoc/edits.js";
import { readImportTag } from "../../jsdoc/import-tag.js";
import { readLinkTarget, segmentOf } from "../../jsdoc/link-target.js";
import { between, type Span, type Word } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import type { RuleContext } from "../../lint/context.js";
import { nearNamesIn } from "../../lint/names/near-names.js";
import { lookUpType, type TypeName } from "../../lint/names/type-names.js";
import { isReadBy, readerNameOf } from "../../lint/readers.js";
import { didYouMean, excerpt, quote } from "../../lint/reporting.js";
import { once } from "../../once.js";
import { neighboursOfMissingFile, stemsOfScripts } from "../../project/missing-files.js";
import { builtInOf, builtInTypeNames } from "../../resolve/built-ins.js";
import { hasLikelyCandidate, lookUpExport } from "../../resolve/look-up.js";
import { looksLikeTypeName, type Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import { lookUpTarget } from "../../resolve/targets.js";
import type { Missing, Verdict } from "../../resolve/verdict.js";
import { formalNameOf } from "./informal-names.js";
import { checkMalformedImport } from "./malformed-imports.js";
import type { Report } from "./messages.js";
import { isSlipOfType } from "./slips.js";

/** Browsers have these families of types long before TypeScript's libraries do. */
const PLATFORM_NAME =
  /^(?:XR|GPU|WebGL|WEBGL|EXT|KHR|OES|OVR|RTC|USB|HID|Bluetooth)(?:_\w|[A-Z\d][A-Za-z]*[a-z])/;

/** Each has a keyword that is the better advice. */
const BOXED = /^(?:String|Number|Boolean|Object|Symbol|BigInt)$/;

const builtIns = once(() => new Set(builtInTypeNames().filter((name) => !BOXED.test(name))));

/** Describes the names of one file that exist nowhere. */
export class UnknownNames {
  readonly #nearNames = new Map<string, string[]>();

  constructor(
    private readonly context: RuleContext,
    /** Whether the user asks that every name be declared, even where TypeScript does not. */
    private readonly needsEveryName: boolean,
  ) {}

  checkName(resolver: Resolver, name: TypeName, place: Place): Report | undefined {
    const { specifier, specifierSpan } = name;
    const gone =
      specifier !== undefined &&
      specifierSpan &&
      this.#checkSpecifier(resolver, { ...specifierSpan, text: specifier });
    if (gone) return gone;
    const reportFor = (verdict: Verdict): Report | undefined =>
      this.#reportFor(resolver, name, place, verdict);
    // Most missing names are informal and get no report, so their absence needs no proof.
    return (
      reportFor(lookUpType(resolver, name, place, false)) && reportFor(lookUpType(resolver, name, place))
    );
  }

  #reportFor(resolver: Resolver, name: TypeName, place: Place, verdict: Verdict): Report | undefined {
    const { specifier, specifierSpan, segments } = name;
    // A quoted name is a report of its own.
    if (verdict.status !== "missing" || segments.some(({ isQuoted }) => isQuoted)) return undefined;
    // A variable is no help as a near match for a type.
    const isUsable = (near: string): boolean =>
      name.isTypeof ||
      segments.length > 1 ||
      specifier !== undefined ||
      looksLikeTypeName(near) ||
      hasLikelyCandidate(resolver.outlined(), near, place, "type");
    const start = specifierSpan
      ? this.context.sourceCode.text.indexOf("import", name.start)
      : (segments[0]?.start ?? name.start);
    const owner = quote(this.context, between(start, verdict.segment.separatorStart));
    if (owner === "" && place.scope.lookUp(verdict.segment.text)?.some(({ kind }) => kind === "template")) {
      return this.#report("templateOutOfScope", verdict.segment, [], {}, "");
    }
    return this.#describe(resolver, verdict, owner, isUsable);
  }

  checkNamepath(resolver: Resolver, namepath: Span, place: Place): Report | undefined {
    const target = readLinkTarget(this.context.sourceCode.text, namepath);
    const verdict = target && lookUpTarget(resolver, target, place);
    if (!target || verdict?.status !== "missing" || verdict.isStatic) return undefined;
    const { segment } = verdict;
    if (target.origin.kind === "module" && segment.separator === "") {
      return this.#report(
        "unknownModule",
        segment,
        nearNamesIn(this.context, segment.text, verdict.candidates),
        {},
        "Correct the name.",
      );
    }
    return this.#describe(
      resolver,
      verdict,
      quote(this.context, between(target.start, segment.separatorStart)),
    );
  }

  checkImport(resolver: Resolver, tag: Tag): (Report | undefined)[] {
    const { specifier, mode, bindings = [] } = readImportTag(this.context.sourceCode.text, tag) ?? {};
    if (!specifier) return [checkMalformedImport(this.context, tag)];
    const gone = this.#checkSpecifier(resolver, specifier);
    if (gone) return [gone];
    return bindings.map(({ imported }) => {
      // Whether a package has a default export depends on how it is loaded.
      if (!imported || (imported.text === "default" && !specifier.text.startsWith("."))) return undefined;
      const verdict = lookUpExport(resolver, specifier.text, [segmentOf(imported, ".")], mode);
      return verdict.status === "missing" ? this.#describe(resolver, verdict, specifier.text) : undefined;
    });
  }

  #checkSpecifier({ modules }: Resolver, specifier: Word): Report | undefined {
    const neighbours = neighboursOfMissingFile(modules.project, modules.own.file, specifier.text);
    if (!neighbours || modules.isDeclaredByPattern(specifier.text)) return undefined;
    const [, folder = "", stem = "", extension = ""] =
      /^(.*\/)?(.*?)(\.[cm]?[jt]sx?)?$/.exec(specifier.text) ?? [];
    const near = nearNamesIn(this.context, stem, () => stemsOfScripts(neighbours)).map(
      (name) => folder + name + extension,
    );
    const inner = { start: specifier.start + 1, end: specifier.end - 1, text: specifier.text };
    return { ...this.#report("unknownFile", inner, near, {}, "Correct the path."), at: specifier };
  }

  #describe(
    resolver: Resolver,
    { segment, candidates }: Missing,
    owner: string,
    isUsable?: (near: string) => boolean,
  ): Report | undefined {
    const { text } = segment;
    if (owner !== "") {
      const near = this.#near(owner, text, candidates, isUsable);
      return this.#report("unknownMember", segment, near, { owner }, "Correct the name.");
    }
    const formal = formalNameOf(text);

    const near = formal
      ? [formal]
      : this.#near(
          owner,
          text,
          () => [...builtIns(), ...candidates()],
          (name) => builtIns().has(name) || (isUsable?.(name) ?? true),
        );
    if (PLATFORM_NAME.test(text) && !near.some((name) => builtInOf(name))) return undefined;
    const isDemanded = this.needsEveryName || isReadBy(this.context, "compiler");
    const isProved =
      (isDemanded && resolver.modules.missingTypePackages().length === 0) ||
      (!formal && isSlipOfType(resolver, text, near));
    return isProved
      ? this.#report(
          "unknownName",
          segment,
          near,
          {},
          "Correct or declare it, or list it in `externalNames`.",
        )
      : undefined;
  }

  /** A name that is gone is mostly used many times, and one search serves them all. */
  #near(
    owner: string,
    name: string,
    candidates: Missing["candidates"],
    accept?: (name: string) => boolean,
  ): string[] {
    const key = `${owner} ${name}`;
    const near = this.#nearNames.get(key) ?? nearNamesIn(this.context, name, candidates, accept);
    this.#nearNames.set(key, near);
    return near;
  }

  #report(
    messageId: Report["messageId"],
    at: Word,
    near: readonly string[],
    data: Report["data"],
    otherwise: string,
  ): Report {
    // The `default` of a default import is not written anywhere.
    const isWritten = this.context.sourceCode.text.startsWith(at.text, at.start);
    return {
      at,
      messageId,
      data: {
        ...data,
        name: excerpt(at.text),
        cost: readerNameOf(this.context) === "TypeScript" ? "the type is `any`" : "readers cannot look it up",
        advice: didYouMean(near, otherwise),
      },
      suggest: near.map((name) => ({
        messageId: "useName",
        data: { name },
        fix: isWritten ? [replace(at, name)] : undefined,
      })),
    };
  }
}
