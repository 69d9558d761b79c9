import type { Declaration } from "../../declarations/declaration.js";
import { exportNameOf } from "../../declarations/export-names.js";
import { isIdentifier } from "../../jsdoc/characters.js";
import { replace } from "../../jsdoc/edits.js";
import type { LinkTarget, TargetSegment } from "../../jsdoc/link-target.js";
import { type Link, looksLikeCode } from "../../jsdoc/links.js";
import { between } from "../../jsdoc/span.js";
import type { RuleContext } from "../../lint/context.js";
import { nearNamesIn, searchForAdvice } from "../../lint/names/near-names.js";
import { didYouMean, excerpt, quote } from "../../lint/reporting.js";
import { likelyCandidatesOf, lookUp } from "../../resolve/look-up.js";
import { looksLikeTypeName, type Place } from "../../resolve/place.js";
import type { Resolver } from "../../resolve/resolver.js";
import type { Missing } from "../../resolve/verdict.js";
import { loneCaseMatch } from "../../spelling.js";
import type { Report } from "./messages.js";

/** A name that more files than this have as a member is unlikely to have just one owner. */
const MAX_OWNER_FILES = 8;

const LABEL_AND_URL = /^([^{}|\r\n]*?[^{}|\s])(?: ?\| ?| )(https?:\/\/[^\s{}|]+)(?= ?\})/;
const MAX_LINK_LENGTH = 400;

export interface DeadLink {
  readonly link: Link;
  readonly verdict: Missing;
  readonly resolver: Resolver;
  readonly place: Place;
}

export function describeDeadLink(context: RuleContext, dead: DeadLink): Report | undefined {
  const { link, verdict } = dead;
  const { target, form } = link;
  const { segment } = verdict;
  const data = {
    name: excerpt(segment.text),
    owner:
      quote(context, between(target.start, segment.separatorStart)).replace(/[#!]$/, "") ||
      classNameAt(dead.place),
  };
  if (verdict.isStatic) return staticMember(context, segment, data);

  const swapped = form === "braced" ? labelBeforeUrl(context, target) : undefined;
  if (swapped) return swapped;

  const near = nearNamesIn(context, segment.text, verdict.candidates);
  const isRoot =
    segment === target.segments[0]
      ? segment.separator === ""
      : segment.separator === "" && target.origin.kind === "module";
  if (isRoot && form !== "braced") {
    const isNearMiss =
      form === "loneWord" &&
      near.length > 0 &&
      looksLikeTypeName(segment.text) &&
      near.every((name) => /^\p{Lu}/u.test(name));
    if (!isNearMiss && !looksLikeCode(context.sourceCode.text, target)) return undefined;
    if (namesOtherFile(dead)) return undefined;
  }

  const isName = isRoot && target.origin.kind !== "module";
  const qualified = isName ? searchForAdvice(context, () => asMemberOfItsOwner(dead)) : undefined;
  const meant = [...(qualified ?? []), ...near];
  const otherwise = isName
    ? "Correct or qualify it, or list it in `externalNames`."
    : "Correct or remove the link.";
  const finding = {
    at: segment,
    messageId: isName ? "unknownName" : isRoot ? "unknownModule" : "unknownMember",
    data: { ...data, advice: didYouMean(meant, otherwise) },
  } as const;
  const miscased = loneCaseMatch(segment.text, near);
  if (
    miscased !== undefined &&
    (!isRoot || (meant.length === near.length && keepsMeaning(dead, target, miscased)))
  ) {
    return { ...finding, fix: [replace(segment, spell(miscased, segment))] };
  }
  return {
    ...finding,
    suggest: meant.map((name) => ({
      messageId: "useName",
      data: { name },
      fix: [replace(segment, spell(name, segment))],
    })),
  };
}

/** Without braces, a word may send readers to the file of that name. */
function namesOtherFile({ resolver: { modules }, link, verdict: { segment } }: DeadLink): boolean {
  const files = modules.indexesOf("package").flatMap((index) => index.filesCalled(segment.text));
  return link.target.segments.length === 1 && files.some((file) => file !== modules.own.file);
}

function classNameAt({ containers = [] }: Place): string {
  return containers.find(({ canInherit, name }) => canInherit && isIdentifier(name))?.name ?? "this";
}

/** `{@link the guide https://…}` has its two parts the wrong way round. */
function labelBeforeUrl({ sourceCode }: RuleContext, { start }: LinkTarget): Report | undefined {
  const [written, label = "", url = ""] =
    LABEL_AND_URL.exec(sourceCode.text.slice(start, start + MAX_LINK_LENGTH)) ?? [];
  if (written === undefined) return undefined;
  const at = between(start, start + written.length);
  const text = `${url} ${label}`;
  return {
    at,
    messageId: "labelBeforeUrl",
    data: { text },
    suggest: [{ messageId: "useName", data: { name: text }, fix: [replace(at, text)] }],
  };
}

function staticMember(context: RuleContext, segment: TargetSegment, data: Record<string, string>): Report {
  const separator = between(segment.separatorStart, segment.start);
  const written = quote(context, separator);
  return {
    at: between(segment.separatorStart, segment.end),
    messageId: "staticMember",
    data: { ...data, separator: written },
    fix: written === "#" || written === ".prototype." ? [replace(separator, ".")] : undefined,
  };
}

/**
 * `Httpclient` can only mean the public `HttpClient`, but `ChildProcess` is a type and `childProcess` a
 * variable.
 */
function keepsMeaning(
  { resolver, place }: DeadLink,
  { segments: [root, ...rest] }: LinkTarget,
  name: string,
): boolean {
  if (!root) return false;
  const { own } = resolver.modules;
  const isPublic = [...likelyCandidatesOf(resolver, name, place, "either")].some(({ reach, file }) => {
    const module = file === undefined ? own : resolver.modules.at(file);
    return reach === "global" || (module !== undefined && exportNameOf(module, name) !== undefined);
  });
  const hasTheMembers =
    rest.length > 0 &&
    lookUp(resolver, [{ ...root, text: name }, ...rest], place, "either").status === "found";
  return isPublic && (hasTheMembers || shapeOf(name) === shapeOf(root.text));
}

function shapeOf(name: string): "type" | "constant" | "value" {
  return looksLikeTypeName(name) ? "type" : /^\p{Lu}/u.test(name) ? "constant" : "value";
}

/**
 * `Door#open` for `open`, if just one class or interface has such a member. Those of the linted file come
 * first.
 */
function asMemberOfItsOwner({ resolver: { modules }, verdict: { segment } }: DeadLink): string[] {
  const name = segment.text;
  const ownersIn = (file: string): Declaration[] =>
    (modules.outlined().at(file)?.ownersOf(name) ?? []).filter(({ canInherit }) => canInherit);
  let owners = ownersIn(modules.own.file);
  if (owners.length === 0 && !looksLikeTypeName(name)) {
    const files = modules.indexesOf("package").flatMap((index) => index.filesWithMember(name));
    owners = files.length <= MAX_OWNER_FILES ? files.flatMap(ownersIn) : [];
  }
  const paths = new Set(
    owners.map((owner) => `${owner.name}${owner.members?.get(name)?.[0]?.isStatic ? "." : "#"}${name}`),
  );
  return paths.size === 1 ? [...paths] : [];
}

function spell(name: string, { start, end, text, separator, isEvent }: TargetSegment): string {
  const wasQuoted = end - start > text.length;
  return wasQuoted || (separator !== "" && !isEvent && !isIdentifier(name)) ? JSON.stringify(name) : name;
}
