// Serves the page with the npm package's command.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

export const COMMAND = JSON.parse(readFileSync("package.json", "utf8")).bin["josephus-explorer"];

/** Returns the address that the command prints. The server ends with the test. */
export async function serveByCommand(t) {
  const server = spawn(process.execPath, [COMMAND, "--port", "0"], { stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => server.kill());
  for await (const line of server.stdout.iterator({ destroyOnReturn: false })) {
    return /http:\/\/127\.0\.0\.1:\d+\//.exec(line)[0];
  }
  throw new Error("The command ended, and printed no address.");
}
