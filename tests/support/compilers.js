import { fileURLToPath } from "node:url";

import ts from "typescript";
import { API } from "typescript7/sync";

const { options } = ts.convertCompilerOptionsFromJson(
  {
    allowJs: true,
    checkJs: true,
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: "preserve",
    moduleResolution: "bundler",
    target: "esnext",
    lib: ["esnext", "dom"],
    types: ["node"],
    typeRoots: ["../../node_modules/@types"],
  },
  fileURLToPath(new URL(".", import.meta.url)),
);

/** Each takes absolute file names and gives, for each file, its errors as `{ code, start, message }`. */
export const COMPILERS = {
  6(files) {
    const program = ts.createProgram(files, options);
    return errorsByFile(files, (file) => {
      const sourceFile = program.getSourceFile(file);
      return [
        ...program.getSyntacticDiagnostics(sourceFile),
        ...program.getSemanticDiagnostics(sourceFile),
      ].map(({ code, start, messageText }) => ({
        code,
        start,
        message: ts.flattenDiagnosticMessageText(messageText, " "),
      }));
    });
  },
  7(files) {
    // The command line stops at the first file with a syntax error; the API goes on.
    const api = new API();
    try {
      const program = api.createProgram(files, options);
      return errorsByFile(files, (file) =>
        [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
          ({ code, pos, text }) => ({ code, start: pos, message: text }),
        ),
      );
    } finally {
      api.close();
    }
  },
};

function errorsByFile(files, errorsOf) {
  return new Map(files.map((file) => [file, errorsOf(file)]));
}

/** The parsers' errors, as against the checkers'. */
export function isSyntaxError({ code }) {
  return code < 2000;
}
