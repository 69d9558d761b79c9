import type { TSESLint } from "@typescript-eslint/utils";

import { spanOf } from "../declarations/syntax.js";
import { Block } from "../jsdoc/block.js";
import { type Comment, type Gap, groupComments } from "../jsdoc/gaps.js";
import { Intent } from "../jsdoc/members/intent.js";
import type { Span } from "../jsdoc/span.js";
import { describeCode } from "./code/documented-code.js";
import { findHost, type Host } from "./code/host.js";
import type { RuleContext } from "./context.js";

/** A block of the linted file, which knows the code around it. */
export class LintedBlock extends Block {
  #host: Host | undefined;
  #intent: Intent | undefined;

  constructor(
    private readonly sourceCode: Readonly<TSESLint.SourceCode>,
    readonly comment: Comment,
  ) {
    super(sourceCode.text, comment);
  }

  get host(): Host {
    return (this.#host ??= findHost(this.sourceCode, this.comment));
  }

  get intent(): Intent {
    return (this.#intent ??= new Intent(this, describeCode(this, this.host)));
  }
}

/** The one parse of a file that all rules share. Nothing is read until a rule asks for it. */
export class LintedFile {
  readonly ast: object;
  /** The rules of this plugin that run on it. */
  readonly rules = new Set<string>();
  /** What those rules have underlined so far. */
  readonly reported: Span[] = [];
  #comments: Comment[] | undefined;
  #blocks: LintedBlock[] | undefined;
  readonly #parsed = new Map<Comment, LintedBlock>();

  readonly #derived = new Map<string, unknown>();

  constructor(private readonly sourceCode: Readonly<TSESLint.SourceCode>) {
    this.ast = sourceCode.ast;
  }

  /** The result of `derive`, worked out once for this file and key. */
  memo<Value>(key: string, derive: () => Value): Value {
    if (!this.#derived.has(key)) this.#derived.set(key, derive());
    return this.#derived.get(key) as Value;
  }

  get comments(): readonly Comment[] {
    return (this.#comments ??= groupComments(
      this.sourceCode.text,
      this.sourceCode.getAllComments().map(spanOf),
    ));
  }

  /** The JSDoc blocks that hold a tag or a link. */
  get blocks(): readonly LintedBlock[] {
    return (this.#blocks ??= this.blocksWith(/@|\{link/));
  }

  /** The JSDoc blocks whose text has a match. The others are not parsed. */
  blocksWith(pattern: RegExp): LintedBlock[] {
    return this.comments
      .filter((comment) => comment.isJsdoc && pattern.test(this.textOf(comment)))
      .map((comment) => this.blockOf(comment));
  }

  blockOf(comment: Comment): LintedBlock {
    let block = this.#parsed.get(comment);
    if (!block) this.#parsed.set(comment, (block = new LintedBlock(this.sourceCode, comment)));
    return block;
  }

  /** The comments before the token at an offset, if there are any. */
  gapEndingAt(offset: number): Gap | undefined {
    return this.memo("gaps", () => new Map(this.comments.map(({ gap }) => [gap.end, gap]))).get(offset);
  }

  textOf({ start, end }: Comment): string {
    return this.sourceCode.text.slice(start, end);
  }
}

/**
 * Files are linted one at a time. A `WeakMap` would be tidier, but V8 keeps what its values refer
 * to through young-generation collections, which made every syntax tree long-lived.
 */
let current: LintedFile | undefined;
let currentSettings: object | undefined;

export function fileOf({ sourceCode }: RuleContext): LintedFile {
  // Some hosts reuse one `sourceCode` object for every file.
  if (current?.ast !== sourceCode.ast) {
    current = new LintedFile(sourceCode);
    void Promise.resolve().then(forgetFile);
  }
  return current;
}

/** No tree is to outlive its lint. */
function forgetFile(): void {
  current = currentSettings = undefined;
}

/**
 * ESLint creates every rule of a lint before it runs any. A rule that comes again starts a new lint, even
 * of the same tree. Returns whether the rule is the first of its lint.
 */
export function enrolRule(context: RuleContext, name: string): boolean {
  if (context.settings !== currentSettings || current?.rules.has(name)) forgetFile();
  currentSettings = context.settings;
  return fileOf(context).rules.add(name).size === 1;
}

/** Lets one fault get one report: a rule can leave it to another, if that one runs. */
export function isRuleOn(context: RuleContext, name: string): boolean {
  return fileOf(context).rules.has(name);
}

/** Visits the blocks that have a tag or a link, or else those that match `pattern`. */
export function forEachBlock(
  context: RuleContext,
  visit: (block: LintedBlock) => void,
  pattern?: RegExp,
): TSESLint.RuleListener {
  return {
    Program(): void {
      const file = fileOf(context);
      for (const block of pattern ? file.blocksWith(pattern) : file.blocks) visit(block);
    },
  };
}
