import type { TargetSegment } from "../jsdoc/link-target.js";
import type { Word } from "../jsdoc/span.js";
import { nearNames } from "../spelling.js";
import type { ModuleSymbols } from "../declarations/declaration.js";
import { better, isFailure, OPEN, type MemberPaths, type Verdict } from "./member-paths.js";
import type { ProjectNames } from "./project-names.js";
import { isDependency } from "../project/specifiers.js";
import type { Resolver } from "./resolver.js";

const MAX_DOTS_IN_MODULE_NAME = 4;

export type LinkVerdict = Verdict & {
  /** The file that makes the link good, if this one does not import it. */
  readonly elsewhere?: ModuleSymbols | undefined;
};

/** The readings of a link that start outside its file: at a project-wide name, a module or a package. */
export class ProjectLinks {
  constructor(
    private readonly resolver: Resolver,
    private readonly names: ProjectNames,
    private readonly paths: MemberPaths,
  ) {}

  /** TypeDoc names a module after its file, so `File.name` is an export. */
  startsAtFileName([root, ...rest]: readonly TargetSegment[]): boolean {
    const exports = root && rest.length > 0 ? this.names.exportsOfFilesNamed(root.text) : [];
    return exports.length > 0 && this.paths.follow(exports, rest).status === "found";
  }

  fromName(name: string, rest: readonly TargetSegment[]): LinkVerdict | undefined {
    let verdict: Verdict | undefined;
    let isExtended = false;
    for (const { declarations, module } of this.names.declarationsOf(name)) {
      const reading = this.paths.follow(declarations, rest);
      const isDeclared = declarations.some(({ kind }) => kind !== "undeclared");
      const isGlobal = module?.isScript === true || declarations.every(({ isExtension }) => isExtension);
      if (!isFailure(reading)) {
        return { ...reading, elsewhere: isGlobal || module === this.resolver.own ? undefined : module };
      }
      if (isDeclared) verdict = better(verdict, reading);
      else isExtended = true;
    }
    // What the project adds to without declaring it comes from outside.
    return verdict ?? (isExtended ? OPEN : undefined);
  }

  fromModule(name: Word, segments: readonly TargetSegment[]): Verdict {
    let verdict: Verdict | undefined;
    let moduleName = name.text;
    // In `module:a.b.c`, any of the dots may belong to the module's name.
    for (let index = 0; !verdict || isFailure(verdict); moduleName += `.${segments[index++]?.text ?? ""}`) {
      const modules = this.names.documentedModules(moduleName);
      if (modules.length > 0) verdict = better(verdict, this.paths.follow(modules, segments.slice(index)));
      if (segments[index]?.separator !== "." || index > MAX_DOTS_IN_MODULE_NAME) break;
    }
    if (verdict) return verdict;

    // An unknown module may be a dependency, unless its name starts as the project's own do.
    const prefix = `module:${name.text.slice(0, name.text.indexOf("/") + 1)}`;
    const siblings = name.text.includes("/")
      ? [...this.names.possibleNames()].filter((known) => known.startsWith(prefix))
      : [];
    if (siblings.length === 0 || !this.names.isComplete || name.text.startsWith("@")) return OPEN;
    const segment = { ...name, separator: "" as const, separatorStart: name.start };
    return {
      status: "missing",
      segment,
      candidates: () => siblings.map((known) => known.slice("module:".length)),
    };
  }

  /** `undefined` if no such package is known. Only the project's own packages are checked. */
  fromPackage(name: string, [first, ...rest]: readonly TargetSegment[]): Verdict | undefined {
    const project = this.resolver.project();
    if (!first) return OPEN;
    if (name === project.manifest.name) {
      const verdict = this.fromName(first.text, rest);
      if (verdict) return isFailure(verdict) ? verdict : OPEN;
      if (!this.names.isComplete) return OPEN;
      return { status: "missing", segment: first, candidates: () => this.namesLike(first.text) };
    }
    const files = project.resolve(this.resolver.own.file, name);
    if (files.length === 0) return project.manifest.dependencies.has(name) ? OPEN : undefined;
    if (files.some(isDependency)) return OPEN;
    return this.paths.follow(this.resolver.exportsOf(this.resolver.own.file, name), [
      { ...first, separator: "." },
      ...rest,
    ]);
  }

  namesLike(name: string): string[] {
    return nearNames(name, this.names.possibleNames()).filter(
      (near) => !this.names.declarationsOf(near).next().done,
    );
  }
}
