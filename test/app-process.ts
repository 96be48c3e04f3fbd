import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { cleanEnvironment, freshPostgres } from "./environment";

const BIN = fileURLToPath(new URL("../dist/precept.mjs", import.meta.url));
export const SAMPLE = fileURLToPath(
  new URL("../samples/everyday-assistant.jsonl", import.meta.url),
);

/** The built product, with a data folder and a working folder of its own. TEST_REDIS_URL gives it a worker too. */
export function createInstall(settings = {}, { bin = BIN, workers = 1 } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "precept-install-"));
  const dataDir = join(folder, "data");
  const engines = { ...freshPostgres(), REDIS_URL: process.env.TEST_REDIS_URL };
  const env = { ...cleanEnvironment(), ...engines, PRECEPT_DATA_DIR: dataDir, ...settings };
  const running = new Set<ChildProcess>();

  async function start(args, ready, moreSettings = {}) {
    const child = spawn(process.execPath, [bin, ...args], {
      env: { ...env, ...moreSettings },
      cwd: folder,
    });
    running.add(child.once("exit", () => running.delete(child)));
    let said = "";
    const found = await new Promise<string[]>((resolve, reject) => {
      child.once("exit", () => reject(new Error(`It stopped:\n${said}`)));
      for (const stream of [child.stdout, child.stderr]) {
        stream.on("data", (chunk) => {
          install.output += chunk;
          const match = ready.exec((said += chunk));
          if (match) resolve(match);
        });
      }
    });
    return { child, found };
  }

  const install = {
    ...{ folder, dataDir, env },
    url: "",
    pid: 0,
    /** All that the server and the workers have printed. */
    output: "",

    /** Starts the server, on the same port as before if it has run already. */
    async serve(...flags) {
      const port = install.url ? new URL(install.url).port : "0";
      const { child, found } = await start(["serve", "--port", port, ...flags], /ready at (\S+)/);
      [install.pid, install.url] = [child.pid, found[1]];
      if (env.REDIS_URL) await Promise.all(Array.from({ length: workers }, () => install.work()));
      return child;
    },

    /** A worker shares the server's secret, and nothing of its disk. */
    async work(...flags) {
      const PRECEPT_SECRET = readFileSync(join(dataDir, "secret"), "utf8");
      const own = { PRECEPT_SECRET, PRECEPT_DATA_DIR: mkdtempSync(join(folder, "worker-")) };
      return (await start(["worker", ...flags], /is ready/, own)).child;
    },

    async kill() {
      await Promise.all([...running].map((child) => child.kill("SIGKILL") && once(child, "exit")));
    },

    cli(args, moreSettings = {}) {
      return new Promise((resolve) => {
        const options = { env: { ...env, ...moreSettings }, cwd: folder, maxBuffer: 2 ** 28 };
        execFile(process.execPath, [bin, ...args], options, (error, stdout, stderr) =>
          resolve({ status: error?.code ?? 0, stdout, stderr }),
        );
      });
    },

    /** Calls /api/v1, by POST when there is a body. */
    async api(path, body?, headers = {}) {
      const init = body === undefined ? {} : { method: "POST", body, duplex: "half" };
      const response = await fetch(`${install.url}/api/v1${path}`, { ...init, headers });
      return { status: response.status, body: await response.json() };
    },

    async finishedRun(id) {
      for (;;) {
        const { body } = await install.api(`/runs/${id}`);
        if (body.status !== "queued" && body.status !== "running") return body;
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    },

    async remove() {
      await install.kill();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  return install;
}
