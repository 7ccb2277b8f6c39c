// Installs the committed project outside the checkout, as its users would.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { open, shows } from "../support/explorer.js";

const REPOSITORY = pathToFileURL(process.cwd()).href;
const root = mkdtempSync(join(tmpdir(), "josephus-"));
after(() => rmSync(root, { recursive: true }));

function project(name, files) {
  const folder = join(root, name);
  mkdirSync(folder);
  Object.entries(files).forEach(([file, text]) => writeFileSync(join(folder, file), text));
  return folder;
}

function run(cwd, [program, ...args], env = process.env) {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

/** An environment whose `cargo` and `rustc` only fail. */
function withoutRust() {
  const folder = project("no-rust", {});
  ["cargo", "rustc"].forEach((tool) => writeFileSync(join(folder, tool), "#!/bin/sh\nexit 127\n", { mode: 0o755 }));
  return { ...process.env, PATH: folder + delimiter + process.env.PATH };
}

async function installsAndWorks(t, name, source, env) {
  const use = `import { survivor } from "josephus-explorer";\nconst seat = survivor(41);\nconsole.log(seat + 0n);\n`;
  const folder = project(name, { "package.json": '{ "type": "module" }', "use.js": use, "use.ts": use });
  run(folder, ["npm", "install", source], env);
  assert.equal(run(folder, ["node", "use.js"], env), "31n");
  run(folder, [resolve("node_modules/.bin/tsc"), "--noEmit", "--strict", "--module", "nodenext", "use.ts"], env);
  assert.ok(existsSync(join(folder, "node_modules/josephus-explorer/dist/josephus.html")));

  const server = spawn("npx", ["--no", "--", "josephus-explorer", "--port", "0"], { cwd: folder, env, detached: true });
  t.after(() => process.kill(-server.pid));
  const [address] = /http:\S+/.exec(await once(server.stdout, "data"));
  await shows(await open(t, "", { address }), "survivor", "31");
}

test("the npm package installs from its tarball with no Rust", async (t) => {
  const tarball = run(".", ["npm", "pack", "--silent", "--pack-destination", root]).split("\n").at(-1);
  await installsAndWorks(t, "from-tarball", join(root, tarball), withoutRust());
});

test("the npm package builds itself from a git URL", async (t) => {
  await installsAndWorks(t, "from-git", `git+${REPOSITORY}`, process.env);
});

test("the crate packages, and serves another crate without any browser crate", () => {
  run(".", ["cargo", "package", "--locked", "--allow-dirty"]);
  const folder = project("crate", {
    "Cargo.toml": `[package]\nname = "user"\nedition = "2024"\n[[bin]]\nname = "user"\npath = "main.rs"\n[dependencies]\njosephus-explorer = { git = "${REPOSITORY}" }\n`,
    "main.rs": 'fn main() { println!("{}", josephus_explorer::Circle::new(41u32, 3u32).unwrap().survivor().unwrap()); }',
  });
  assert.equal(run(folder, ["cargo", "run", "--quiet"]), "31");
  assert.doesNotMatch(run(folder, ["cargo", "tree"]), /wasm-bindgen|web-sys|js-sys|plotters/);
});
