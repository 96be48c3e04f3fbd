import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { createInstall, SAMPLE } from "../test/app-process";
import { tinyModelFiles } from "../test/embedding/tiny-model";
import { serveFiles } from "../test/embedding/file-server";
import { startStandIn } from "../test/stand-in/server";

export { expect, SAMPLE };

export const test = base.extend({
  standInOptions: [{}, { option: true }],

  standIn: async ({ standInOptions }, provide) => {
    const standIn = await startStandIn(standInOptions);
    await provide(standIn);
    await standIn.close();
  },

  /** A fresh install that is not serving yet. All that it can reach is on loopback. */
  install: async ({ standIn }, provide) => {
    const hub = await serveFiles(tinyModelFiles());
    const install = createInstall({
      ANTHROPIC_BASE_URL: standIn.url,
      PRECEPT_ENCODER_URL: hub.url,
    });
    await provide(install);
    await install.remove();
    await hub.close();
  },

  app: async ({ install }, provide) => {
    await install.serve();
    await provide(install);
  },

  /** A page on the app's home. The test fails if it throws, breaks its policy or asks another origin for anything. */
  home: async ({ page, app }, provide) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()),
    );
    // Intercepting would switch the browser's cache off, and the policy blocks such a request anyway.
    page.on("request", (request) => {
      const { protocol, origin, href } = new URL(request.url());
      if (protocol.startsWith("http") && origin !== app.url) faults.push(`Asked for ${href}`);
    });
    await page.goto(app.url);
    await provide(page);
    expect(faults).toEqual([]);
  },
});

/** Drags files onto the page, as a person would. */
export async function dropFiles(page, files) {
  await page.getByText(/^Drop .* here/).waitFor();
  const dataTransfer = await page.evaluateHandle(
    (entries) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of entries)
        transfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
  await page.getByRole("main").dispatchEvent("drop", { dataTransfer });
}

/** Enough of the sample for a model run to go through its rounds, at a third of the calls. */
export const FEW = 80;

export const sampleLines = (count?) =>
  readFileSync(SAMPLE, "utf8").split("\n").slice(0, count).join("\n");

export async function uploadSample(app, count?) {
  return (await app.api("/datasets?name=sample.jsonl", sampleLines(count))).body.id;
}

export async function saveKey(page, key) {
  await page.getByRole("link", { name: "Settings", exact: true }).click();
  await page.getByLabel("API key").fill(key);
  await page.getByRole("button", { name: "Test and save" }).click();
}

export async function connect(page, standIn) {
  await saveKey(page, standIn.apiKey);
  await page.getByText("The connection works").waitFor();
}

/** Opens the form for a model run on the sample. */
export async function openModelForm(page, app) {
  await page.goto(`${app.url}/datasets/${await uploadSample(app, FEW)}/principles`);
  await page.getByRole("radio", { name: /Model engine/ }).click();
}

export const section = (page, name) => page.getByRole("region", { name, exact: true });

/** The page passes axe and has no sideways scroll: light and wide, then dark and 390 px. */
export async function expectUsable(page) {
  const wide = page.viewportSize();
  await page.evaluate(
    readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"),
  );
  await page.addStyleTag({ content: "* { transition: none !important }" });
  for (const [colorScheme, viewport] of [
    ["dark", { width: 390, height: 800 }],
    ["light", wide],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await expect
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
      .toBeLessThanOrEqual(viewport.width);
    const { violations } = await page.evaluate(() =>
      globalThis.axe.run({ resultTypes: ["violations"] }),
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
}
