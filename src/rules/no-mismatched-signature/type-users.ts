import { Declaration, type Scope } from "../../declarations/declaration.js";
import { describeJsdocType } from "../../declarations/jsdoc-types.js";
import { annotationOfParameter, forEachChild } from "../../declarations/node-shapes.js";
import { isFunction, pathOf, spanOf, type FunctionNode, type Node } from "../../declarations/syntax.js";
import { describeType } from "../../declarations/typescript-types.js";
import { Block, isJsdocComment } from "../../jsdoc/block.js";
import type { Span } from "../../jsdoc/span.js";
import { append } from "../../multimap.js";
import type { Resolver } from "../../resolve/resolver.js";

interface ParsedSource {
  readonly source: string;
  readonly program: Node;
  readonly comments: readonly Span[];
  readonly scope: Scope;
}

/** A function with a parameter of some type. */
export interface TypeUser {
  readonly source: string;
  readonly taker: FunctionNode;
  readonly parameter: Node;
}

/** For each type, the functions of a file that take it, by an annotation or by a `@param`. Its heirs count too. */
export function typeUsersIn(resolver: Resolver, parsed: ParsedSource): Map<Declaration, TypeUser[]> {
  const { source, scope } = parsed;
  const users = new Map<Declaration, TypeUser[]>();
  for (const [taker, block] of functionsIn(parsed)) {
    const tags =
      block?.tags.filter(({ kind, name }) => kind === "param" && name?.segments.length === 1) ?? [];
    for (const [index, parameter] of taker.params.entries()) {
      const name = pathOf(parameter.type === "AssignmentPattern" ? parameter.left : parameter)?.[0];
      const tag = name === undefined ? tags[index] : tags.find((one) => one.name?.text === name);
      const annotation = annotationOfParameter(parameter);
      const declared = new Declaration("", "type");
      if (annotation) describeType(declared, annotation.typeAnnotation, scope);
      else describeJsdocType(declared, tag?.type?.root, scope);
      for (const type of resolver.findMember([declared], "").searched)
        append(users, type, { source, taker, parameter });
    }
  }
  return users;
}

/** The functions that have a body, each with its block if that gives types. */
function* functionsIn({
  source,
  program,
  comments,
}: ParsedSource): Generator<[FunctionNode, Block | undefined]> {
  const nodes = [program];
  for (const node of nodes) forEachChild(node, {}, (child) => nodes.push(child));
  const functions = nodes.filter(isFunction).sort((a, b) => spanOf(a).start - spanOf(b).start);
  let next = 0;
  for (const one of functions) {
    let above: Span | undefined;
    for (
      let comment = comments[next];
      comment && comment.end <= spanOf(one).start;
      comment = comments[++next]
    ) {
      if (isJsdocComment(source, comment)) above = comment;
    }
    // The head of the declaration may stand between them, but no other statement.
    const isOwn = above && !/[;{}]/.test(source.slice(above.end, spanOf(one).start));
    if (one.body) yield [one, above && isOwn ? new Block(source, above) : undefined];
  }
}
