import { doc } from "../../support/blocks.js";
import { testRule } from "../../support/rule-tester.js";

const about = (...tags) => `${doc(...tags)}export function f() {}`;
const slip = (code, written, meant, id = "misspeltInTag") => ({
  code,
  errors: [[id, ["useName", { [written]: meant }]]],
});

testRule("no-unresolved-links", {
  files: {
    "gate.js": `/** @module ui/gate */
      export class Gate { close() { this.emit("shit"); } }
      /** @event Gate#shut */
      /** @event Gate#key:down */
      /** @namespace Yard */
      /** @namespace Yard.Shed */
      /** @external Socket */`,
  },
  valid: {
    "what is declared": about("@fires Gate#shut", "@listens Gate#event:shut", "@memberof Yard.Shed"),
    "an event that nothing declares": about("@fires Gate#open", "@fires change"),
    "an event that the code emits": about("@fires Gate#shit"),
    "an event that is spelt like a method": about("@fires Gate#closed"),
    "a group": about("@memberof Chores"),
    "a group that is named after a class": about("@memberof Gates", "@memberof gate"),
    "an undeclared external": about("{@link external:Stream} {@link external:Gatte}"),
    "a module": about("@memberof module:ui/gate", "@memberof module:other"),
    "a host": about("{@link example.net.au} {@link Gate.js.map}"),
    "a key that an object typedef does not list": `${doc("@typedef {object} Cfg", "@property {object} meta")}${about("{@link Cfg.meta.any}")}`,
  },
  invalid: {
    "an event": slip(about("@fires Gate#«shtu»"), "shtu", "shut"),
    "an event with a colon": slip(about("@listens Gate#event:«key:dwon»"), "dwon", "down"),
    "the owner of an event": slip(about("@emits «Gaet»#shut"), "Gaet", "Gate"),
    "an owner": slip(about("@memberof! «Yrad»"), "Yrad", "Yard"),
    "an inner owner": slip(about("@memberof Yard.«Shde»"), "Shde", "Shed"),
    "a module": slip(about("@memberof module:«ui/gaet»"), "gaet", "gate"),
    "an external owner": slip(about("@memberof external:«Sokcet»"), "Sokcet", "Socket"),
    "a link to an external": slip(about("{@link external:«Sokcet»#send}"), "Sokcet", "Socket", "unknownName"),
    "below a key that is like the end of a host": slip(
      `const cfg = { net: { port: 1 } };\n${about("{@link cfg.net.«prot»}")}`,
      "prot",
      "port",
      "unknownMember",
    ),
    "below a nested property": slip(
      `${doc("@typedef {object} Cfg", "@property {object} io", "@property {1} io.port")}${about("{@link Cfg.io.«prot»}")}`,
      "prot",
      "port",
      "unknownMember",
    ),
    "a label before its URL": slip(
      about("{@link «the guide https://example.com»}"),
      "the guide https://example.com",
      "https://example.com the guide",
      "labelBeforeUrl",
    ),
  },
});
