const times = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("");

/** Projects of any size, as a map from file name to text. Each has faults, so that reports are part of the cost. */
export const GENERATED = {
  "blocks in a file": {
    size: 2000,
    files: (size) => ({
      "main.js": times(
        size,
        (n) => `/**
 * Like {@link step${(n + 1) % size}}${n % 10 === 0 ? `, not {@link gone${n}}` : ""}.
 * @param {object} o
 * @${n % 10 === 0 ? "property" : "param"} {[x: number, y: number]} o.at
 */
export function step${n}(o) {}
`,
      ),
    }),
  },
  "tags in a block": {
    size: 2000,
    files: (size) => ({
      "main.js": `/**
 * @typedef {object} Row
${times(size, (n) => ` * @property {object} p${n} See {@link Row.p${n}}.\n * @property {string} ${n % 10 === 0 ? "q" : "p"}${n}.id\n${n % 10 === 5 ? " * @since 2\n" : ""}`)} */
export {};
`,
    }),
  },
  "files in a project": {
    size: 300,
    files: (size) =>
      Object.fromEntries(
        Array.from({ length: size }, (_, n) => [
          `part${n % 20}/Thing${n}.js`,
          `/** See {@link Thing${(n + 1) % size}#run}${n % 10 === 0 ? ` and {@link Gone${n}}` : ""}. */\nexport class Thing${n} {\n  run() {}\n}\n`,
        ]),
      ),
  },
};
