const filled =
  (before, piece, after = "") =>
  (size) =>
    `/** ${before}${piece.repeat(size / piece.length)}${after} */`;
const numbered =
  (before, write, after = "") =>
  (size) =>
    `/** ${before}${Array.from({ length: size / write(1000).length }, (_, n) => write(n)).join("")}${after} */`;
const nested = (before, opener, closer, after) => (size) =>
  `/** ${before}${opener.repeat(size / 2 / opener.length)}1${closer.repeat(size / 2 / opener.length)}${after} */`;

/** Comments of about a given number of characters, each aimed at a loop or a recursion. */
export const HOSTILE_COMMENTS = {
  prose: filled("@a ", "word and\n * "),
  blanks: filled("@param {1}", " ", "a"),
  "blank lines": filled("@param {1} *", "\n"),
  asterisks: filled("@param {1} ", "*", " "),
  backticks: filled("@a ", "` `` "),
  "at-signs": filled("@typedef {object} A @property {1} a ", "@b/c ", "@property {1} d"),
  "nested brackets": nested("@type {", "[", "]", "}"),
  "nested braces": nested("@type {", "{a:", "}", "}"),
  "nested functions": nested("@type {", "function(", ")", "}"),
  "open braces": filled("", "@param {a "),
  "open names": filled("", "@param [a "),
  "open quotes": filled("@type {", "'\\"),
  "open links": filled("", "{@link a "),
  "dead links": numbered("", (n) => `{@link gone${n}} `),
  "a long link": filled("{@link f", ".a", "}"),
  "a long word in a link": filled("{@link ", "a", "}"),
  "a long name": filled("@param {1} a", ".a"),
  "a long union": filled("@type {", "function(?)|", "1}"),
  "a long tuple": filled("@type {[a: 1", ", Row", "]}"),
  "bare types": filled("", "@type a "),
  "repeated parameters": filled("", "@param {1} a\n"),
  "unknown parameters": numbered("", (n) => `@param {1} p${n}\n`),
  "parameters without braces": filled("", "@param string a\n"),
  "repeated types": filled("@typedef {object} A ", "@type {1}\n"),
  typedefs: numbered("", (n) => `@typedef {Date} A${n} @property {1} a {@link b}\n`),
  "typedefs and templates": numbered("", (n) => `@template T${n}\n@typedef {1} A${n}\n`),
  "one typedef many times": numbered("", (n) => `@typedef {object} A\n@see f.gone${n}\n`),
  "one variable many times": numbered("", (n) => `{@link v.gone${n}} */\nvar v = { a: 1 };\n/** `),
  "links among many classes": numbered(
    "",
    (n) => `@typedef {1} A${n} {@link gone${n}} */\nclass B${n} {}\n/** `,
  ),
  "overrides of nothing": numbered("", (n) => `*/\nclass A${n} {\n/** @override */\nm${n}() {} }\n/** `),
  "bases and links": numbered("", (n) => `@mixes A${n} {@link f.gone}\n`),
  "results and examples": filled("", "@returns {A}\n@example\nf(1).a;\n"),
  "separated members": (size) =>
    numbered("", (n) => `@param {object} p${n}\n`)(size / 2).slice(0, -2) +
    numbered("", (n) => `@param {1} p${n}.a\n`)(size / 2).slice(3),
  "unknown types": numbered("", (n) => `@param {Gone${n}} a${n}\n`),
  "names in prose": filled("", "`Door.shut` {@link a} "),
  replacements: filled("@deprecated ", "use `goneName` or use "),
  "sentences about defaults": filled("@param a ", ". Defaults to `1"),
  "relative paths": filled("", "[a](./a/b.js) [a](./"),
  "one unknown type": filled("@type {", "Gone|", "1}"),
  "broken types": filled("", "@type {a b}\n"),
  "a long broken type": filled("@type {", "1, ", "1}"),
  "nested template types": nested("@type {", "`${", "}`", "}"),
  "unused imports": numbered("@import {", (n) => `A${n}, `, '} from "a"'),
  "import tags": numbered("", (n) => `@import A${n} from "./gone${n}.js"\n`),
  "type parameters": numbered("@template {1} T", (n) => `, T${n}`),
  templates: numbered("", (n) => `@template T${n}\n`),
  "nameless parameters": filled("", "@param {1}\n"),
  "misspelt titles": filled("", "@deprected\n"),
  "at-words": filled("a ", "and @b/c "),
  "at-words and links": filled("a ", "{@link f} @b/c "),
  defaults: filled("@param {1} [a=", " ", "1]"),
  "would-be links": filled("", "@{link a} @link f {link "),
  "braceless links": filled("", "a @link A.b "),
  "open fences": filled("@example\n", "```js\n"),
  "a long fence marker": filled("@example\n", "`"),
  examples: filled("", "@example\nf.a;\n"),
  "a long example": filled("@example\nf", ".a"),
  "a nested example": nested("@example\n", "f(", ")", ""),
  "an indented example": filled("\n * Example:", "\n *     a;\n *"),
  "stacked blocks": filled("", "@param {1} a */\n/** "),
};
