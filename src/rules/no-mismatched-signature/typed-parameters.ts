import { Declaration, type Scope } from "../../declarations/declaration.js";
import { describeJsdocType } from "../../declarations/jsdoc-types.js";
import { annotationOfParameter, forEachChild } from "../../declarations/node-shapes.js";
import { isFunction, spanOf, type FunctionNode, type Node } from "../../declarations/syntax.js";
import { describeType } from "../../declarations/typescript-types.js";
import { Block, isJsdocComment } from "../../jsdoc/block.js";
import type { Span } from "../../jsdoc/span.js";
import type { Tag } from "../../jsdoc/tag.js";
import { parameterNameOf } from "../../lint/code/documented-code.js";
import { once } from "../../once.js";
import { TakenDefaults } from "./taken-defaults.js";

interface ParsedSource {
  readonly source: string;
  readonly program: Node;
  readonly comments: readonly Span[];
  readonly scope: Scope;
}

/** A parameter of a function. */
export interface TypedParameter {
  readonly defaults: () => TakenDefaults;
  /** Its type, by an annotation or a `@param`. */
  readonly type: () => Declaration;
}

export function* parametersIn(parsed: ParsedSource): Generator<TypedParameter> {
  const { source, scope } = parsed;
  for (const [taker, comment] of functionsIn(parsed)) {
    for (const [index, parameter] of taker.params.entries()) {
      const type = once(() => {
        const annotation = annotationOfParameter(parameter);
        const declared = new Declaration("", "type");
        if (annotation) describeType(declared, annotation.typeAnnotation, scope);
        else if (comment) {
          describeJsdocType(declared, tagOf(new Block(source, comment), parameter, index)?.type?.root, scope);
        }
        return declared;
      });
      yield { defaults: once(() => new TakenDefaults(taker, parameter)), type };
    }
  }
}

function tagOf(block: Block, parameter: Node, index: number): Tag | undefined {
  const tags = block.tags.filter(({ kind, name }) => kind === "param" && name?.segments.length === 1);
  const name = parameterNameOf(parameter);
  return name === undefined ? tags[index] : tags.find((tag) => tag.name?.text === name);
}

/** The functions that have a body, each with its block. */
function* functionsIn({
  source,
  program,
  comments,
}: ParsedSource): Generator<[FunctionNode, Span | undefined]> {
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
    if (one.body) yield [one, isOwn ? above : undefined];
  }
}
