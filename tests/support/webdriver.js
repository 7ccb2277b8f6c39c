// WebKit through its own WebDriver server, with plain calls.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import { environmentWith } from "./fonts.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Repeats an attempt until it gives something true, and returns that. */
export async function until(attempt, seconds = 120) {
  const deadline = Date.now() + 1000 * seconds;
  for (;;) {
    const result = await attempt();
    if (result || Date.now() > deadline) {
      return result;
    }
    await pause(50);
  }
}

export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(process.env.WEBKIT_DRIVER, [`--port=${port}`], { stdio: "ignore", env: environmentWith() });
  process.on("exit", () => driver.kill());
  const call = async (path, body, method = "POST") => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) {
      throw new Error(`${path}: ${value.error} ${value.message}`);
    }
    return value;
  };
  await until(() => call("/status", undefined, "GET").catch(() => false), 20);
  const session = `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
  await call(`${session}/window/rect`, { width: 1280, height: 1000 });
  const element = async (selector) => {
    const found = await call(`${session}/element`, { using: "css selector", value: selector });
    return `${session}/element/${Object.values(found)[0]}`;
  };
  return {
    goto: (url) => call(`${session}/url`, { url }),
    evaluate: (code, ...args) => call(`${session}/execute/sync`, { script: `return (${code})(...arguments)`, args }),
    click: async (selector) => call(`${await element(selector)}/click`, {}),
    type: async (selector, text) => call(`${await element(selector)}/value`, { text }),
    close: () => call(session, undefined, "DELETE").finally(() => driver.kill()),
  };
}
