import { Declaration, type Scope } from "../../declarations/declaration.js";
import { extract } from "../../declarations/extract.js";
import { annotationOfParameter } from "../../declarations/node-shapes.js";
import { emptyExtraction, type Extraction } from "../../declarations/site.js";
import { loadsModule, type Node } from "../../declarations/syntax.js";
import { describeAnnotation } from "../../declarations/typescript-types.js";
import type { Comment } from "../../jsdoc/gaps.js";
import { isDefinition } from "../../jsdoc/tag.js";
import { isFileHeader } from "../../jsdoc/typing-tags.js";
import { Budget } from "../../resolve/budget.js";
import { hasLikelyCandidate } from "../../resolve/look-up.js";
import { Modules, UNKNOWN } from "../../resolve/modules.js";
import type { Place } from "../../resolve/place.js";
import { Resolver } from "../../resolve/resolver.js";
import { constructorOf } from "../code/documented-code.js";
import { isAdjacent } from "../code/host.js";
import { isPage, type RuleContext } from "../context.js";
import { fileOf, type LintedBlock } from "../linted-file.js";
import { isFragment, projectOf, realFileOf } from "../linted-project.js";
import { externalNameTest, rootsOf, type SearchOptions } from "../settings.js";

type CommentPlace = Required<Omit<Place, "hasTemplate">>;

/** What the linted file declares, and the way from there to other files. */
export class FileSymbols {
  #lastViewed: { readonly block: LintedBlock; readonly place: CommentPlace } | undefined;

  constructor(
    private readonly context: RuleContext,
    private readonly extraction: Extraction,
    readonly resolver: Resolver,
  ) {}

  /** The declaration of a function, class or object literal. */
  declarationOf(node: Node): Declaration | undefined {
    return this.extraction.owners.get(node);
  }

  /** The scope of the last of some nested nodes. */
  scopeAt(nodes: readonly Node[]): Scope {
    const { scopes, module } = this.extraction;
    return nodes.reduce((outer, node) => scopes.get(node) ?? outer, module.scope);
  }

  /** Includes the parameters of the documented function. */
  scopeOf(block: LintedBlock): Scope {
    return this.scopeAt(nodesAround(block));
  }

  /** The type that a parameter of the documented function is annotated with. */
  typeOfParameter(block: LintedBlock, parameter: Node): Declaration | undefined {
    const type = new Declaration("", "type");
    return describeAnnotation(type, annotationOfParameter(parameter), this.scopeOf(block)) ? type : undefined;
  }

  /** All that a link in the block can see. */
  placeOf(block: LintedBlock): CommentPlace {
    if (this.#lastViewed?.block !== block) this.#lastViewed = { block, place: this.#viewFrom(block) };
    return this.#lastViewed.place;
  }

  /** Keeps `no-unused-vars` off an import that a comment needs. */
  markImportAsUsed(block: LintedBlock, name: string): void {
    const { sourceCode } = this.context;
    if (
      this.scopeOf(block)
        .lookUp(name)
        ?.some(({ kind }) => kind === "alias")
    ) {
      sourceCode.markVariableAsUsed(name, block.host.path.at(-1) ?? sourceCode.ast);
    }
  }

  /** Whether a name that the file does not declare is declared elsewhere in the project. */
  hasNamesake(block: LintedBlock, name: string): boolean {
    const scope = this.scopeOf(block);
    return !scope.lookUpDeclared(name) && hasLikelyCandidate(this.resolver, name, { scope }, "either");
  }

  #viewFrom(block: LintedBlock): CommentPlace {
    const { owners, receivers, documented, module } = this.extraction;
    const nodes = nodesAround(block);
    const containers = new Set<Declaration>();
    const add = (container: Declaration | undefined): void => {
      if (container) containers.add(container);
    };
    // A typedef stands apart from the class whose options it describes, and so does the header of its file.
    if (block.tags.some(isDefinition) || headsFile(block)) this.#allClasses().forEach(add);
    for (const node of nodes) {
      add(owners.get(node));
      add(receivers.get(node)?.declaration);
    }
    add(documented.get(block.comment.gap.end));

    const tagNames = new Set<string>();
    for (const { kind, name, description } of block.tags) {
      if (kind === "param" || kind === "property") {
        for (const { text } of name?.segments ?? []) tagNames.add(text);
      }
      const owner =
        kind === "memberof"
          ? /^[\w$]+/.exec(block.source.slice(description.start, description.end))?.[0]
          : undefined;
      if (owner !== undefined) module.scope.lookUp(owner)?.forEach(add);
    }
    module.scope.lookUp(block.find("typedef")?.name?.text ?? "")?.forEach(add);
    return { scope: this.scopeAt(nodes), containers: [...containers].reverse(), tagNames };
  }

  #allClasses(): Declaration[] {
    const { classes } = this.extraction;
    const { budget } = this.resolver.environment;
    budget.spend(classes.length);
    return budget.isSpent ? [UNKNOWN] : classes.map(({ declaration }) => declaration);
  }
}

function headsFile(block: LintedBlock): boolean {
  const { source, comment, host } = block;
  const isAboveImport = !!host.node && loadsModule(host.node);
  return isFileHeader(block) || (comment.gap.start === 0 && (isAboveImport || !isAdjacent(source, host)));
}

/** From the program down to the function that the block documents. */
function nodesAround(block: LintedBlock): Node[] {
  const { host } = block;
  // An earlier block of a stack may be an overload of that function, but a typedef there stands apart.
  if (host.obstacle === "laterBlock" && (!host.function || block.tags.some(isDefinition))) {
    return host.path.filter(({ range }) => range[0] < host.comment.start);
  }
  const { value } = host;
  const annotated = value?.type === "VariableDeclarator" ? value.id : value;
  const annotation = annotated && "typeAnnotation" in annotated ? annotated.typeAnnotation : undefined;
  const signature = annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : annotation;
  return [...host.path, value, constructorOf(value), signature].filter((node) => !!node);
}

/** `undefined` for a file whose tree cannot be read. A rule's `options` add to the shared settings. */
export function symbolsOf(
  context: RuleContext,
  options: Partial<SearchOptions> = {},
): FileSymbols | undefined {
  const { sourceCode } = context;
  const { roots = [], externalNames = [] } = options;
  const key = roots.length + externalNames.length > 0 ? JSON.stringify([roots, externalNames]) : "symbols";
  return fileOf(context).memo(key, () => {
    const extraction = extractionOf(context);
    if (!extraction) return undefined;
    const isListed = externalNameTest(context, options);
    const resolver = new Resolver({
      modules: new Modules(
        extraction.module,
        isPage(context) ? "" : sourceCode.text,
        () => projectOf(context),
        rootsOf(context, options),
      ),
      budget: new Budget(),
      isExternal: (name) =>
        (isFragment(context) && !extraction.module.scope.lookUpDeclared(name)) || isListed(name),
      isConfiguredGlobal: (name) => sourceCode.scopeManager?.scopes[0]?.set.get(name)?.defs.length === 0,
    });
    return new FileSymbols(context, extraction, resolver);
  });
}

function extractionOf(context: RuleContext): Extraction | undefined {
  const linted = fileOf(context);
  return linted.memo("extraction", () => {
    if (isPage(context)) return emptyExtraction(realFileOf(context));
    const { ast: program, text: source, visitorKeys } = context.sourceCode;
    const blockOf = (comment: Comment): LintedBlock => linted.blockOf(comment);
    return extract({
      file: realFileOf(context),
      source,
      program,
      visitorKeys,
      comments: linted.comments,
      blockOf,
    });
  });
}
