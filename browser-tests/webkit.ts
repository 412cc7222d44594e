// WebKitGTK's MiniBrowser on a virtual display, driven over W3C WebDriver. It has no updater and no telemetry.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { vi } from "vitest";
import { START_MS, WINDOW, type Browser } from "./browser.ts";
import { WEBKIT_DRIVER } from "./install.ts";

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Xvfb picks a free display, and prints its number once it is ready. */
function displayOf(xvfb: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    xvfb.stdout?.once("data", (number) => resolve(`:${String(number).trim()}`));
    xvfb.once("error", reject);
    xvfb.once("exit", (code) => reject(new Error(`Xvfb ended with code ${code}.`)));
  });
}

async function send<Value>(method: string, address: string, body?: object): Promise<Value> {
  const response = await fetch(address, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit refused ${address}: ${value.error}. ${value.message}`);
  return value;
}

function driveSession(session: string, stop: () => void): Browser {
  const post = <Value>(path: string, body: object): Promise<Value> =>
    send("POST", `${session}/${path}`, body);
  const evaluate = (expression: string): Promise<unknown> =>
    post("execute/sync", { script: `return ${expression}`, args: [] });
  return {
    goto: (url) => post("url", { url }),
    evaluate,
    async evaluateInFrame(expression) {
      await post("frame", { id: 0 });
      return evaluate(expression).finally(() => post("frame", { id: null }));
    },
    async click(path) {
      const element = await post<object>("element", { using: "xpath", value: path });
      await post(`element/${Object.values(element)[0]}/click`, {});
    },
    close: () => send<void>("DELETE", session).finally(stop),
  };
}

export async function startWebKit(): Promise<Browser> {
  const screen = `${WINDOW.width}x${WINDOW.height}x24`;
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", screen], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const children: ChildProcess[] = [xvfb];
  const stop = (): void => children.forEach((child) => child.kill());
  try {
    const env = {
      ...process.env,
      DISPLAY: await displayOf(xvfb),
      GDK_BACKEND: "x11",
      // GLib's plain monitor asks no service whether the network is up.
      GIO_USE_NETWORK_MONITOR: "base",
      // Compositing in software takes most of a core.
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    };
    const port = await freePort();
    const driver = spawn(WEBKIT_DRIVER, [`--port=${port}`], { env, stdio: "ignore" });
    children.push(driver);
    await once(driver, "spawn");
    const root = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => send("GET", `${root}/status`), START_MS);
    const { sessionId } = await send<{ sessionId: string }>("POST", `${root}/session`, { capabilities: {} });
    await send("POST", `${root}/session/${sessionId}/window/rect`, WINDOW);
    return driveSession(`${root}/session/${sessionId}`, stop);
  } catch (error) {
    stop();
    throw error;
  }
}
