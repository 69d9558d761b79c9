import type { Mode } from "../declarations/declaration.js";
import { segmentOf, type TargetSegment } from "../jsdoc/link-target.js";
import type { NameIndex } from "../project/search/name-index.js";
import { isSlipOf, nearNames } from "../spelling.js";
import type { Candidate, Question } from "./candidates/candidate.js";
import { candidatesOf } from "./candidates/index.js";
import { followMembers, followOwnMembers, memberNamesOf } from "./member-paths.js";
import { SOURCES, UNKNOWN } from "./modules.js";
import type { Meaning, Place } from "./place.js";
import type { Resolver } from "./resolver.js";
import { better, type Missing, OPEN, type Verdict } from "./verdict.js";

/**
 * What a path of names means at a place. It is missing only if no candidate of its first name saves it. A caller
 * that may not report a missing name can leave out the costly proof of its absence, and ask again if it does.
 */
export function lookUp(
  resolver: Resolver,
  path: readonly TargetSegment[],
  place: Place,
  meaning: Meaning,
  provesAbsence = true,
): Verdict {
  const question = { names: path.map(({ text }) => text), place, meaning, provesAbsence };
  return outlinesFirst(resolver, (reader) => tryCandidates(reader, path, question));
}

/**
 * Runs a search over outlines, and again over parsed files only if that finds nothing or the caller wants the
 * declarations.
 */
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

function tryCandidates(resolver: Resolver, path: readonly TargetSegment[], question: Question): Verdict {
  const [root] = path;
  if (!root) return OPEN;
  const { place, meaning } = question;
  let failure: Verdict | undefined;
  for (const candidate of candidatesOf(question, resolver.environment)) {
    const verdict = tryCandidate(resolver, candidate, root, path.slice(1));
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

/**
 * `@typedef {…} App.User` creates the namespace `App`, which may also be a global from elsewhere with more members.
 * So `App.Usr` is reported as a slip of `User`, but `App.Other` is not reported.
 */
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

/** What one candidate says about a path, by the table at `Candidate.chance`. It gives `undefined` for nothing. */
function tryCandidate(
  resolver: Resolver,
  { declarations, chance, isMember, reach }: Candidate,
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

  // Once the first name has been found among the members of its owner, the candidate counts as likely.
  if (chance === "likely" || isMember) return followMembers(resolver, owners, rest);
  const verdict = followOwnMembers(resolver, owners, rest);
  if (verdict.status === "missing") return undefined;
  // The table of built-ins has the members of each global, but not the members of those.
  if (reach === "builtIn") {
    return chance === "possible" || verdict.status === "found" || verdict.from !== rest[0] ? OPEN : undefined;
  }
  return chance === "possible" || verdict.status === "found" ? verdict : undefined;
}

/** The candidates of a lone name that would take an import, unless the name is visible without one. */
export function candidatesToImport(resolver: Resolver, name: string, place: Place): Candidate[] | undefined {
  const candidates: Candidate[] = [];
  const root = segmentOf({ text: name, start: 0, end: 0 }, "");
  for (const candidate of candidatesOf({ names: [name], place, meaning: "either" }, resolver.environment)) {
    if (candidate.reach === "generator" || !tryCandidate(resolver, candidate, root, [])) continue;
    if (candidate.reach !== "project") return undefined;
    candidates.push(candidate);
  }
  return candidates.length > 0 ? candidates : undefined;
}

/** The candidates of a lone name that documentation can mean: not the private variables of other files. */
export function* likelyCandidatesOf(
  resolver: Resolver,
  name: string,
  place: Place,
  meaning: Meaning,
): Generator<Candidate> {
  for (const candidate of candidatesOf({ names: [name], place, meaning }, resolver.environment)) {
    if (candidate.chance === "likely") yield candidate;
  }
}

export function hasLikelyCandidate(
  resolver: Resolver,
  name: string,
  place: Place,
  meaning: Meaning,
): boolean {
  return !likelyCandidatesOf(resolver, name, place, meaning).next().done;
}

function namesLike(resolver: Resolver, name: string, place: Place, meaning: Meaning): string[] {
  const { scope, containers = [], tagNames = [] } = place;
  const isReal = (near: string): boolean => hasLikelyCandidate(resolver.outlined(), near, place, meaning);
  // A name in scope has its own list, so that the parameter `doors` does not crowd out the class `Door` for `Doors`.
  const inProject = (index: NameIndex): string[] =>
    index.wordsLike(name).filter((word) => !scope.lookUp(word));
  const lists = [scope.visibleNames(), ...SOURCES.flatMap(resolver.modules.indexesOf).map(inProject)];
  return [
    ...memberNamesOf(resolver.outlined().findMember(containers, name).searched),
    ...tagNames,
    ...lists.flatMap((names) => nearNames(name, names, isReal)),
  ];
}
