import type { Mode } from "../declarations/declaration.js";
import { segmentOf, type TargetSegment } from "../jsdoc/link-target.js";
import { isSlipOf, nearNames } from "../spelling.js";
import { followMembers, followOwnMembers, memberNamesOf } from "./member-paths.js";
import { SOURCES, UNKNOWN } from "./modules.js";
import type { Meaning, Place } from "./place.js";
import { type Reading, readingsOf } from "./readings.js";
import type { Resolver } from "./resolver.js";
import { better, type Missing, OPEN, type Verdict } from "./verdict.js";

/** What a path of names means at a place. It is missing only if no reading of its first name saves it. */
export function lookUp(
  resolver: Resolver,
  path: readonly TargetSegment[],
  place: Place,
  meaning: Meaning,
): Verdict {
  return outlinesFirst(resolver, (reader) => tryReadings(reader, path, place, meaning));
}

/** Outlines settle that a path is there. Only what seems to be missing, or a caller who wants more, takes a parse. */
function outlinesFirst(resolver: Resolver, search: (reader: Resolver) => Verdict): Verdict {
  const outlined = search(resolver.outlined());
  if (resolver === resolver.outlined()) return outlined;
  if (outlined.status !== "found") return search(resolver);
  return {
    status: "found",
    declarations() {
      const verdict = search(resolver);
      return verdict.status === "found" ? verdict.declarations() : [UNKNOWN];
    },
  };
}

function tryReadings(
  resolver: Resolver,
  path: readonly TargetSegment[],
  place: Place,
  meaning: Meaning,
): Verdict {
  const [root] = path;
  if (!root) return OPEN;
  let failure: Verdict | undefined;
  const question = { names: path.map(({ text }) => text), place, meaning, provesAbsence: true };
  for (const reading of readingsOf(question, resolver.world)) {
    const verdict = tryReading(resolver, reading, root, path.slice(1));
    if (verdict?.status === "missing") failure = better(failure, verdict);
    else if (verdict) {
      return (verdict.status === "open" ? slipInNamespace(path, place) : undefined) ?? verdict;
    }
  }
  return (
    failure ?? {
      status: "missing",
      segment: root,
      candidates: () => namesLike(resolver, root.text, place, meaning),
    }
  );
}

/** `@typedef {…} App.User` makes a namespace that may also be someone else's global, so only a slip is known to be wrong. */
function slipInNamespace([root, member]: readonly TargetSegment[], { scope }: Place): Missing | undefined {
  const owners = root && scope.lookUp(root.text);
  if (!member || !owners?.every(({ kind, members }) => kind === "undeclared" && !members?.has(member.text))) {
    return undefined;
  }
  const near = owners
    .flatMap(({ members }) => [...(members?.values() ?? [])].flat())
    .flatMap(({ isTypeOnly, name }) => (isTypeOnly && isSlipOf(member.text, name) ? name : []));
  return near.length > 0 ? { status: "missing", segment: member, candidates: () => near } : undefined;
}

/** What a path of names means among the exports of a module that the linted file names. */
export function lookUpExport(
  resolver: Resolver,
  specifier: string,
  path: readonly TargetSegment[],
  mode?: Mode,
): Verdict {
  const request = { importer: resolver.modules.own.file, specifier, mode };
  return outlinesFirst(resolver, (reader) => followMembers(reader, reader.modules.exportsOf(request), path));
}

/** `undefined` if the reading says nothing about the path. */
function tryReading(
  resolver: Resolver,
  { declarations, chance, isMember, reach }: Reading,
  root: TargetSegment,
  rest: readonly TargetSegment[],
): Verdict | undefined {
  if (!isMember && rest.length === 0) return { status: "found", declarations };
  let owners = declarations();
  if (isMember) {
    const named = followOwnMembers(resolver, owners, [{ ...root, separator: "." }]);
    if (named.status !== "found") return named.status === "open" && chance === "possible" ? named : undefined;
    owners = named.declarations();
  }
  if (root.isCalled && rest.length > 0) owners = resolver.resultOf(owners);

  // A member that is really there is as likely to be meant as a declaration.
  if (chance === "likely" || isMember) return followMembers(resolver, owners, rest);
  const verdict = followOwnMembers(resolver, owners, rest);
  if (verdict.status === "missing") return undefined;
  // The table of built-ins lists members, but nothing below them.
  if (reach === "builtIn") {
    return chance === "possible" || verdict.status === "found" || verdict.from !== rest[0] ? OPEN : undefined;
  }
  return chance === "possible" || verdict.status === "found" ? verdict : undefined;
}

/** The readings of a lone name that would take an import, unless the name is visible without one. */
export function readingsToImport(resolver: Resolver, name: string, place: Place): Reading[] | undefined {
  const readings: Reading[] = [];
  const root = segmentOf({ text: name, start: 0, end: 0 }, "");
  for (const reading of readingsOf({ names: [name], place, meaning: "either" }, resolver.world)) {
    if (reading.reach === "generator" || !tryReading(resolver, reading, root, [])) continue;
    if (reading.reach !== "project") return undefined;
    readings.push(reading);
  }
  return readings.length > 0 ? readings : undefined;
}

/** The readings of a lone name that documentation can mean: not the private variables of other files. */
export function* likelyReadingsOf(
  resolver: Resolver,
  name: string,
  place: Place,
  meaning: Meaning,
): Generator<Reading> {
  for (const reading of readingsOf({ names: [name], place, meaning }, resolver.world)) {
    if (reading.chance === "likely") yield reading;
  }
}

export function hasLikelyReading(resolver: Resolver, name: string, place: Place, meaning: Meaning): boolean {
  return !likelyReadingsOf(resolver, name, place, meaning).next().done;
}

function namesLike(resolver: Resolver, name: string, place: Place, meaning: Meaning): string[] {
  const { scope, containers = [], tagNames = [] } = place;
  const isReal = (near: string): boolean => hasLikelyReading(resolver.outlined(), near, place, meaning);
  const lists = [
    scope.visibleNames(),
    ...SOURCES.flatMap(resolver.modules.indexesOf).map((index) => index.wordsLike(name)),
  ];
  return [
    ...memberNamesOf(resolver.outlined().findMember(containers, name).searched),
    ...tagNames,
    ...lists.flatMap((names) => nearNames(name, names, isReal)),
  ];
}
