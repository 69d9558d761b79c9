/** A block with one ` * ` line for each argument. */
export const doc = (...lines) => `/**\n${lines.map((line) => ` *${line && " "}${line}\n`).join("")} */\n`;

/** A block above a function with these parameters. */
export const onFunction = (parameters, ...lines) =>
  `${doc(...lines)}export function f(${parameters}) { work(); }\n`;

/** A block that documents no code. */
export const alone = (...lines) => `${doc(...lines)}\nexport {};\n`;

export const crlf = (text) => text.replaceAll("\n", "\r\n");
