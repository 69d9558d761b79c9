// What the scripts on history can tell from paths and lines alone, without the plugin.

const NOT_THE_PRODUCT =
  /(?:^|\/)(?:\.[^/]+|tests?|__tests__|specs?|e2e|fixtures?|examples?|demos?|bench\w*|docs?|website|site|www|scripts|dist|build|vendor)\/|[._-](?:test|spec|test-d|min)\./;
const NOT_ABOUT_TODAY = /change|history|release|migrat|upgrad|blog|versioned|(?:^|\/)(?:\.|tests?\/|v\d)/i;

export const isScript = (file) => /\.[cm]?[jt]sx?$/.test(file) && !NOT_THE_PRODUCT.test(file);

export const isPage = (file) => /\.mdx?$/.test(file) && !NOT_ABOUT_TODAY.test(file);

export const isCommentLine = (line) => /^\s*(?:\*|\/\*\*)/.test(line);
