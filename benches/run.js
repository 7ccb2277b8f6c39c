// Prints the benchmark table. `cargo xtask bench` sets it up and runs it.
import { cpus } from "node:os";
import { host, launch } from "../tests/support/browser.js";
import calls from "./calls.js";
import circle from "./circle.js";
import files from "./files.js";
import { huge, jump, scaling, waits } from "./huge.js";
import load from "./load.js";
import native from "./native.js";
import parse from "./parse.js";
import zoom from "./zoom.js";

const GROUPS = { native, huge, jump, scaling, waits, circle, parse, zoom, load, calls, files };
const options = process.argv.slice(2);
const chosen = options.filter((option) => option !== "--slow");
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) {
  console.error(`error: there is no group ${unknown}. The groups are ${Object.keys(GROUPS).join(", ")}`);
  process.exit(1);
}

const site = { browser: await launch(), url: await host() };
console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${site.browser.version()}\n`);
console.log("| work | measured | against | target |\n|---|---|---|---|");
for (const name of chosen.length > 0 ? chosen : Object.keys(GROUPS)) {
  await GROUPS[name](site, { slow: options.includes("--slow") });
}
await site.browser.close();
