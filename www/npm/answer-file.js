// The command's `--file`: it reads a file of problems, and writes the answers and the messages.
import { once } from "node:events";
import { createReadStream } from "node:fs";

/**
 * The wasm's own functions, which the package does not export.
 * @type {typeof import("./core.js")}
 */
export const { default: core } = await import(new URL("../../dist/lib/core.js", import.meta.url).href);

/** Messages are written in pieces of about this many characters, since a write for each line is slow. */
const PIECE_LENGTH = 65536;

/**
 * Reads a file, or standard input for "-". It stops past the limit on size, for which the file will be refused.
 * @param {string} path
 */
async function readBytes(path) {
  const limit = core.file_limit();
  const chunks = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) {
        break;
      }
    }
  } catch (error) {
    throw new Error(`cannot read ${path}: ${/** @type {Error} */ (error).message}`, { cause: error });
  }
  return Buffer.concat(chunks);
}

/** @param {import("./core.js").FileReply} reply */
async function writeMessages({ notes, causes, faultLines, faultCauses }) {
  let piece = notes.map((note) => `note: ${note}\n`).join("");
  const endings = causes.map(({ message }) => `: ${message}\n`);
  for (let index = 0; index < faultLines.length; index++) {
    piece += `error: line ${faultLines[index]}${endings[faultCauses[index]]}`;
    if (piece.length >= PIECE_LENGTH) {
      // Without this wait, a slow reader would leave all the messages in memory.
      if (!process.stderr.write(piece)) {
        await once(process.stderr, "drain");
      }
      piece = "";
    }
  }
  process.stderr.write(piece);
}

/**
 * @param {string} verb
 * @param {string} path
 * @param {Record<string, string>} flags
 */
export async function answerFile(verb, path, { k, ...flags }) {
  /** @type {import("./core.js").FileReply} */
  const reply = core.command_file(verb, await readBytes(path), k, Object.entries(flags).flat());
  process.exitCode = reply.faultLines.length > 0 ? 1 : 0;
  process.stdout.write(reply.text);
  await writeMessages(reply);
}
