import type { Node } from "../../declarations/syntax.js";
import { takesMembers } from "../../jsdoc/members/member-tree.js";
import { rootNameOf } from "../../jsdoc/members/subjects.js";
import { isDefinition, type Tag } from "../../jsdoc/tag.js";
import { isSlipOf } from "../../spelling.js";
import type { LintedBlock } from "../linted-file.js";
import { parameterNameOf } from "./documented-code.js";

/** What people call a parameter that the function takes apart. */
const NAME_FOR_PATTERN = /(?:opt(?:ion)?s|param(?:eter)?s|arg(?:ument)?s|config|props|context)$/i;
/** A longer run of unknown names is paired by position alone, which keeps the work linear. */
const MAX_WEIGHED = 20;

/** Neighbouring tags that name no parameter, and the parameters without a tag that stand in their place. */
interface Hunk {
  readonly tags: Tag[];
  readonly parameters: Node[];
}

export interface Alignment {
  /** The parameter that each tag describes: the one of its name, or else a pattern in its place. */
  readonly pairs: ReadonlyMap<Tag, Node>;
  /** For a tag that describes none, the parameter in its place, if the two lists otherwise agree. */
  readonly counterparts: ReadonlyMap<Tag, Node>;
}

/** The undotted `@param` tags that are written for the documented function. */
export function signatureParametersOf(block: LintedBlock): Tag[] {
  const hasDefinition = block.tags.some(isDefinition);
  return block.tags.filter(
    (tag) =>
      tag.kind === "param" &&
      tag.name?.segments.length === 1 &&
      !tag.inCode &&
      (!hasDefinition || block.intent.placements.get(tag)?.subject === "signature"),
  );
}

/** Lines tags up with parameters as a diff would, so that a stale tag does not shift the blame to later ones. */
export function align(tags: readonly Tag[], parameters: readonly Node[]): Alignment {
  const positions = new Map(parameters.map((parameter, index) => [parameterNameOf(parameter), index]));
  const pairs = new Map<Tag, Node>();
  for (const tag of tags) {
    const parameter = parameters[positions.get(rootNameOf(tag)) ?? -1];
    if (parameter) pairs.set(tag, parameter);
  }
  const counterparts = new Map<Tag, Node>();
  if (pairs.size === tags.length) return { pairs, counterparts };

  const free = new Set(parameters);
  for (const parameter of pairs.values()) free.delete(parameter);
  const hunks: Hunk[] = [];
  let hunk: Hunk | undefined;
  let next = 0;
  for (const tag of tags) {
    const position = positions.get(rootNameOf(tag));
    if (position !== undefined) [hunk, next] = [undefined, position + 1];
    else if (hunk) hunk.tags.push(tag);
    else hunks.push((hunk = { tags: [tag], parameters: takeRun(parameters, next, free) }));
  }
  for (const one of hunks) for (const [tag, pattern] of pairPatterns(one)) pairs.set(tag, pattern);

  const [tag, otherTag] = tags.filter((one) => !pairs.has(one));
  const parameter = tag && !otherTag && tags.length === parameters.length && parameters[tags.indexOf(tag)];
  if (parameter && ![...pairs.values()].includes(parameter)) counterparts.set(tag, parameter);
  return { pairs, counterparts };
}

function takeRun(parameters: readonly Node[], start: number, free: Set<Node>): Node[] {
  const run: Node[] = [];
  for (let next = parameters[start]; next && free.delete(next); next = parameters[start + run.length]) {
    run.push(next);
  }
  return run;
}

/** A pattern has no name, so it takes the tag at its place, or else the tag that is most like an object's. */
function pairPatterns({ tags, parameters }: Hunk): [Tag, Node][] {
  const names = parameters.map(parameterNameOf);
  const patterns = parameters.filter((_, index) => names[index] === undefined);
  let chosen = tags.filter((_, index) => names[index] === undefined);
  if (tags.length !== parameters.length && tags.length + parameters.length <= MAX_WEIGHED) {
    const unclaimed = tags.filter((tag) => !names.some((name) => name && isSlipOf(rootNameOf(tag), name)));
    const likely = unclaimed.filter(describesObject);
    if (likely.length > 0) chosen = likely;
    else if (tags.length < parameters.length) chosen = chosen.filter((tag) => unclaimed.includes(tag));
  }
  return patterns.flatMap((pattern, index) => (chosen[index] ? [[chosen[index], pattern]] : []));
}

export function describesObject(tag: Tag): boolean {
  return takesMembers(tag.type) || tag.name?.segments.length !== 1 || NAME_FOR_PATTERN.test(rootNameOf(tag));
}
