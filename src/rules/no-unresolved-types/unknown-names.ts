import { replace } from "../../jsdoc/edits.js";
import { readImportTag } from "../../jsdoc/import-tag.js";
import { readLinkTarget } from "../../jsdoc/link-target.js";
import { between, type Span, type Word } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { LIMITS } from "../../limits.js";
import type { RuleContext } from "../../lint/context.js";
import { keepsGeneratorIdioms } from "../../lint/dialect.js";
import { didYouMean, excerpt, quote } from "../../lint/reporting.js";
import type { Dialect } from "../../lint/settings.js";
import { lookUpType, type TypeName } from "../../lint/type-names.js";
import { neighboursOfMissingFile } from "../../project/missing-files.js";
import { builtInOf, builtInTypeNames } from "../../resolve/built-ins.js";
import { hasGround, lookUpExport } from "../../resolve/look-up.js";
import { looksLikeTypeName, type Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import { lookUpTarget } from "../../resolve/targets.js";
import type { Missing } from "../../resolve/verdict.js";
import { nearNames, slipsBetween } from "../../spelling.js";
import type { Report } from "./messages.js";

/**
 * What people write for a type of TypeScript's. A generator prints them as they are, and its readers
 * understand.
 */
const INFORMAL_NAMES = new Map(
  Object.entries({
    number: "int integer float double long uint numeric",
    boolean: "bool",
    string: "char",
    any: "mixed any anything",
    object: "dictionary hash",
    Function: "callback class constructor func",
    ArrayBufferView: "typedarray",
    HTMLElement: "domelement",
    "": "constant enum list tuple",
  }).flatMap(([meant, names]) => names.split(" ").map((name) => [name, meant])),
);

/** Browsers have these families of types long before TypeScript's libraries do. */
const PLATFORM_NAME =
  /^(?:XR|GPU|WebGL|WEBGL|EXT|KHR|OES|OVR|RTC|USB|HID|Bluetooth)(?:_\w|[A-Z\d][A-Za-z]*[a-z])/;

/** Each has a keyword that is the better advice. */
const BOXED = /^(?:String|Number|Boolean|Object|Symbol|BigInt)$/;

const COSTS: Record<Dialect, string> = {
  typescript: "the type is `any`",
  jsdoc: "readers cannot look it up",
};

/** Describes the names of one file that exist nowhere. */
export class UnknownNames {
  readonly #nearNames = new Map<string, string[]>();

  constructor(
    private readonly context: RuleContext,
    private readonly reader: Dialect,
  ) {}

  checkName(resolver: Resolver, name: TypeName, place: Place): Report | undefined {
    const { specifier, specifierSpan, segments } = name;
    const gone =
      specifier !== undefined &&
      specifierSpan &&
      this.#checkSpecifier(resolver, { ...specifierSpan, text: specifier });
    if (gone) return gone;
    const looked = lookUpType(resolver, name, place);
    const verdict = looked.status === "open" ? (slipInNamespace(name, place) ?? looked) : looked;
    // A quoted name is a report of its own.
    if (verdict.status !== "missing" || segments.some(({ isQuoted }) => isQuoted)) return undefined;
    // A variable is no help as a near match for a type.
    const isUsable = (near: string): boolean =>
      name.isTypeof ||
      segments.length > 1 ||
      specifier !== undefined ||
      looksLikeTypeName(near) ||
      hasGround(resolver, near, place, "type");
    const candidates = (): string[] => nearNames(verdict.segment.text, verdict.candidates(), isUsable);
    const start = specifierSpan
      ? this.context.sourceCode.text.indexOf("import", name.start)
      : (segments[0]?.start ?? name.start);
    return this.#describe(
      { ...verdict, candidates },
      quote(this.context, between(start, verdict.segment.separatorStart)),
    );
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
        nearNames(segment.text, verdict.candidates()),
        {},
        "Correct the name.",
      );
    }
    return this.#describe(verdict, quote(this.context, between(target.start, segment.separatorStart)));
  }

  checkImport(resolver: Resolver, tag: Tag): (Report | undefined)[] {
    const { specifier, bindings = [] } = readImportTag(this.context.sourceCode.text, tag) ?? {};
    if (!specifier) return [];
    const gone = this.#checkSpecifier(resolver, specifier);
    if (gone) return [gone];
    return bindings.map(({ imported }) => {
      // Whether a package has a default export depends on how it is loaded.
      if (!imported || (imported.text === "default" && !specifier.text.startsWith("."))) return undefined;
      const verdict = lookUpExport(resolver, specifier.text, [
        { ...imported, separator: ".", separatorStart: imported.start },
      ]);
      return verdict.status === "missing" ? this.#describe(verdict, specifier.text) : undefined;
    });
  }

  #checkSpecifier({ modules }: Resolver, specifier: Word): Report | undefined {
    const neighbours = neighboursOfMissingFile(modules.project, modules.own.file, specifier.text);
    if (!neighbours) return undefined;
    const [, folder = "", stem = "", extension = ""] =
      /^(.*\/)?(.*?)(\.[cm]?[jt]sx?)?$/.exec(specifier.text) ?? [];
    const near = nearNames(stem, neighbours).map((name) => folder + name + extension);
    const inner = { start: specifier.start + 1, end: specifier.end - 1, text: specifier.text };
    return { ...this.#report("unknownFile", inner, near, {}, "Correct the path."), at: specifier };
  }

  #describe({ segment, candidates }: Missing, owner: string): Report | undefined {
    const { text } = segment;
    if (owner !== "") {
      return this.#report(
        "unknownMember",
        segment,
        this.#near(`${owner} ${text}`, () => nearNames(text, candidates())),
        { owner },
        "Correct the name.",
      );
    }
    const informal = INFORMAL_NAMES.get(text.toLowerCase());
    const near = this.#near(text, () =>
      informal
        ? [informal]
        : nearNames(text, [...builtInTypeNames().filter((name) => !BOXED.test(name)), ...candidates()]),
    );
    if (PLATFORM_NAME.test(text) && !near.some((name) => builtInOf(name))) return undefined;
    if (keepsGeneratorIdioms(this.context)) {
      const isUnderstood = informal !== undefined || near[0]?.toLowerCase() === text.toLowerCase();
      if (isUnderstood || (near.length === 0 && !looksLikeTypeName(text))) return undefined;
    }
    return this.#report(
      "unknownName",
      segment,
      near,
      {},
      "Correct or declare it, or list it in `externalNames`.",
    );
  }

  /** A name that is gone is mostly used many times, and a file may have very many such names. */
  #near(key: string, search: () => string[]): string[] {
    if (!this.#nearNames.has(key) && this.#nearNames.size < LIMITS.respelledNames) {
      this.#nearNames.set(key, search());
    }
    return this.#nearNames.get(key) ?? [];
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
        cost: COSTS[this.reader],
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

/** `@typedef {…} App.User` makes a namespace that may also be someone else's global, so only a slip is known to be wrong. */
function slipInNamespace(
  { specifier, segments: [root, member] }: TypeName,
  { scope }: Place,
): Missing | undefined {
  const owners = root && specifier === undefined ? scope.lookUp(root.text) : undefined;
  if (!member || !owners?.every(({ kind, members }) => kind === "undeclared" && !members?.has(member.text))) {
    return undefined;
  }
  const types = owners
    .flatMap(({ members }) => [...(members?.values() ?? [])].flat())
    .filter(({ isTypeOnly }) => isTypeOnly);
  const near = nearNames(
    member.text,
    types.map(({ name }) => name),
  ).filter((name) => slipsBetween(name, member.text) <= 1);
  const segment = { ...member, separator: ".", separatorStart: member.start - 1 } as const;
  return near.length > 0 ? { status: "missing", segment, candidates: () => near } : undefined;
}
