#!/usr/bin/env node
// The command: it answers a verb, or serves the page.
import { parseArgs } from "node:util";
import { answerFile, core } from "./answer-file.js";
import { VERBS, synopsis } from "./verbs.js";

/** @typedef {Record<string, string>} Flags */

const HELP = `usage: josephus-explorer [--port N]     serve the page (port 8080; 0 picks a free one)
       josephus-explorer VERB ARGUMENTS [FLAGS]
       josephus-explorer VERB --file FILE [FLAGS]

N people stand in a circle, and every K-th leaves. K is 3 unless given. A number may be written as 1e100+1.
That spelling is safe in every shell. Windows drops a ^ from a command, and would turn 10^100 into 10100.

${Object.entries(VERBS).map(([name, { gives }]) => `  ${synopsis(name).padEnd(30)}${gives}`).join("\n")}

Flags for the verbs from survivor to start-for:
  --seats 0                     number the seats from 0
  --direction anticlockwise     count toward lower seats
  --start SEAT                  this seat counts "one"
  --first SEAT                  this seat leaves first
  --counts LIST                 the count of each turn, in place of K: 3,-3 or 2,3,4,... or primes
  --own LIST                    each seat's own number, to which the turn after its leaving counts

The same verbs answer a text or CSV file, with a line for each problem:
  --file FILE                   lines "N K" or "N", or a table with a header; - reads standard input
  --columns LIST                the order of the numbers in a file with no header, such as n,k,first
  --k K, --m M, --seat SEAT     the value for each problem that does not give its own

Answers go to standard output and messages to standard error. A refusal or a bad line exits with 1.`;

const FLAGS = new Set(["port", "file", ...Object.values(VERBS).flatMap(({ flags, fileFlags = [] }) => [...flags, ...fileFlags])]);

/** @param {string[]} args */
function parse(args) {
  const options = Object.fromEntries([...FLAGS].map((name) => [name, { type: /** @type {const} */ ("string") }]));
  // Strict parsing would refuse the value of `--counts -3,3`.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const wantsHelp = Boolean(values.help || values.h) || positionals[0] === "help";
  /** @type {Flags} */
  const flags = {};
  for (const token of tokens) {
    if (wantsHelp || token.kind !== "option") {
      continue;
    }
    if (!FLAGS.has(token.name)) {
      throw new Error(`there is no flag ${args[token.index]}. See --help`);
    }
    if (token.value === undefined || token.value.startsWith("--")) {
      throw new Error(`${token.rawName} needs a value. See --help`);
    }
    flags[token.name] = token.value;
  }
  return { wantsHelp, positionals, flags };
}

/**
 * @param {string} subject What the message calls the command.
 * @param {Flags} flags
 * @param {string[]} allowed
 */
function checkFlags(subject, flags, allowed) {
  const stray = Object.keys(flags).find((name) => !allowed.includes(name));
  if (stray) {
    throw new Error(`${subject} takes no --${stray}. See --help`);
  }
}

/**
 * The name of the verb that was typed. Its function's name, such as turnOf, works too.
 * @param {string} typed
 */
function verbNamed(typed) {
  const names = Object.keys(VERBS);
  const name = names.find((verb) => verb === typed || verb.replace("-", "") === typed.toLowerCase());
  if (!name) {
    throw new Error(`there is no verb ${typed}. The verbs are ${names.join(", ")}`);
  }
  return name;
}

/**
 * @param {string} name
 * @param {string[]} values The arguments after the verb.
 * @param {Flags} flags
 */
function answerOne(name, values, flags) {
  const { needs, flags: allowed, fileFlags = [], call, write = String } = VERBS[name];
  const fileFlag = fileFlags.find((flag) => flag in flags);
  if (fileFlag) {
    throw new Error(`--${fileFlag} goes with --file. For one problem, write: josephus-explorer ${synopsis(name)}`);
  }
  checkFlags(name, flags, allowed);
  const { k, ...options } = flags;
  const takesK = allowed.includes("k");
  const mostValues = takesK && k === undefined ? needs.length + 1 : needs.length;
  if (values.length < needs.length || values.length > mostValues) {
    throw new Error(`usage: josephus-explorer ${synopsis(name)}`);
  }
  // An undefined k leaves the function its default.
  const args = takesK && values.length === needs.length ? [...values, k] : values;
  console.log(write(call(...args, options)));
  const note = options.counts && core.options_note(["counts", options.counts]);
  if (note) {
    console.error(`note: ${note}`);
  }
}

/**
 * @param {string[]} positionals
 * @param {Flags} flags
 */
async function answer([typed, ...values], flags) {
  const name = verbNamed(typed);
  const { flags: allowed, fileFlags } = VERBS[name];
  const { file, ...otherFlags } = flags;
  if (file === undefined || fileFlags === undefined) {
    return answerOne(name, values, flags);
  }
  checkFlags(name, otherFlags, [...allowed, ...fileFlags]);
  if (values.length > 0) {
    throw new Error("--file takes the place of the arguments. For all its lines, give --k, --m or --seat. See --help");
  }
  return answerFile(name, file, otherFlags);
}

// A reader such as `head` may close either pipe early.
process.stdout.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code !== "EPIPE") {
    console.error(`error: cannot write the answers: ${error.message}`);
    process.exitCode = 1;
  }
});
process.stderr.on("error", () => {});

try {
  const { wantsHelp, positionals, flags } = parse(process.argv.slice(2));
  if (wantsHelp) {
    console.log(HELP);
  } else if (positionals.length > 0) {
    await answer(positionals, flags);
  } else {
    checkFlags("with no verb, the command", flags, ["port"]);
    const { serve } = await import("./serve.js");
    await serve(flags.port ?? "8080");
  }
} catch (error) {
  console.error(`error: ${/** @type {Error} */ (error).message}`);
  process.exitCode = 1;
}
