import ts from "typescript";

/** The file that TypeScript 6 picks. Without `mode`, it works out that of an `import` in the importer. */
export function resolveWithTypeScript({ importer, specifier, mode }, options, cache) {
  const impliedNodeFormat = ts.getImpliedNodeFormatForFile(importer, cache, ts.sys, options);
  const file = ts.createSourceFile(importer, 'import "a";', { languageVersion: 99, impliedNodeFormat }, true);
  const modes = { import: ts.ModuleKind.ESNext, require: ts.ModuleKind.CommonJS };
  const resolutionMode =
    modes[mode] ?? ts.getModeForUsageLocation(file, file.statements[0].moduleSpecifier, options);
  const found = ts.resolveModuleName(
    specifier,
    importer,
    options,
    ts.sys,
    undefined,
    undefined,
    resolutionMode,
  );
  // The plugin reads no JSON modules.
  const picked = found.resolvedModule?.resolvedFileName;
  return picked?.endsWith(".json") ? undefined : picked && ts.sys.realpath(picked);
}

export function compilerOptionsOf(configFile) {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  return (configFile && ts.getParsedCommandLineOfConfigFile(configFile, {}, host)?.options) || {};
}
