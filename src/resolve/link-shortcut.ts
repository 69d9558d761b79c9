import type { LinkTarget, TargetSegment } from "../jsdoc/link-target.js";
import { builtInHasMember, isBuiltInName } from "./built-ins.js";
import type { Declaration } from "../declarations/declaration.js";
import type { ProjectNames } from "./project-names.js";
import type { Resolver } from "./resolver.js";
import { isInheritor, looksLikeTypeName, type Viewpoint } from "./viewpoint.js";

/**
 * Whether a link is plainly good, as nearly all are. This takes only an outline of the file and
 * reads as little of others as it can. False means that `LinkResolver` has to decide.
 */
export function isPlainlyGood(
  { origin, segments: [root, ...rest] }: LinkTarget,
  { scope, containers, tagNames }: Viewpoint,
  resolver: Resolver,
  project: ProjectNames | undefined,
): boolean {
  if (origin.kind !== "scope" || !root) return false;
  const name = root.text;
  const hasPath = (owners: readonly Declaration[]): boolean =>
    rest.reduce((found, segment) => membersOf(resolver, found, segment), owners).length > 0;

  const inScope = scope.lookUpDeclared(name);
  if (inScope) return hasPath(inScope);
  const siblings = containers.flatMap(({ members }) => members?.get(name) ?? []);
  if (siblings.length > 0) return hasPath(siblings);
  if (tagNames.has(name) || (rest.length === 0 && isBuiltInName(name))) return true;
  // It may be a member that is inherited, or that only a method sets.
  if (!looksLikeTypeName(name) && containers.some(isInheritor)) {
    return hasPath(resolver.findMember(containers, name).found);
  }

  if (!project) return false;
  const [member] = rest;
  if (!member) return project.plainlyDeclares(name);
  if (isBuiltInName(name) && builtInHasMember(name, member.text) !== false) return false;
  for (const { declarations } of project.declarationsOf(name)) if (hasPath(declarations)) return true;
  return false;
}

function membersOf(
  resolver: Resolver,
  owners: readonly Declaration[],
  { text, separator }: TargetSegment,
): readonly Declaration[] {
  return resolver.findMember(owners, text).found.filter(({ isStatic }) => !isStatic || separator !== "#");
}
