import { readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { serveSite } from "../../src/playground/server.ts";
import { COMMAND, converse, project, rpy } from "../support/command.ts";

async function startServer() {
  const started = await serveSite(new Map([["index.html", "the page"]]), 0);
  onTestFinished(() => void started.server.close());
  return started;
}

async function startCommand(args: string[]) {
  const said = await converse(process.execPath, [COMMAND, "playground", ...args]).until("to stop.");
  return /http:\/\/127\.0\.0\.1:\d+\//.exec(said)[0];
}

/** Unlike `fetch`, this sends the path as it is. */
function statusOf(url: string, path: string, method = "GET") {
  return new Promise((resolve, reject) => {
    request(url, { path, method, agent: false }, (response) => resolve(response.resume().statusCode))
      .on("error", reject)
      .end();
  });
}

test("the server listens on loopback, and has nothing but the site", async () => {
  const { server, url } = await startServer();
  expect(server.address().address).toBe("127.0.0.1");
  for (const path of ["/", "/index.html", "/?from=notes"]) expect(await statusOf(url, path), path).toBe(200);
  for (const path of ["/package.json", "/../package.json", "/%2e%2e/package.json", "//", "/%", "/constructor"]) {
    expect(await statusOf(url, path), path).toBe(404);
  }
  expect(await statusOf(url, "/", "POST")).toBe(405);
});

test("the command serves the page that it would write, and a second one finds a port of its own", async () => {
  const cwd = project();
  expect(rpy(["playground", "-o", "my site"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  const first = await startCommand([]);
  const second = await startCommand([]);
  expect(second).not.toBe(first);
  const served = await (await fetch(second)).text();
  expect(served).toContain("<title>RPython playground</title>");
  expect(served === readFileSync(join(cwd, "my site/index.html"), "utf8")).toBe(true);
});

test("a chosen port is used, or refused if it is busy", async () => {
  const { server, url } = await startServer();
  const { port } = new URL(url);
  expect(rpy(["playground", "--port", port])).toMatchObject({
    status: 2,
    stderr: `error: cannot listen on port ${port}: it is in use; choose another, or --port 0 for any free one\n`,
  });
  await new Promise((resolve) => server.close(resolve));
  expect(await startCommand(["--port", port])).toBe(url);
});

test("writing replaces an older playground, but no other page", () => {
  const cwd = project({ "mine/index.html": "my page" });
  for (const _ of ["first", "again"]) expect(rpy(["playground", "--out", "site"], { cwd }).status).toBe(0);
  const { status, stderr } = rpy(["playground", "--out", "mine"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("is not a playground")]);
  expect(readdirSync(join(cwd, "mine"))).toEqual(["index.html"]);
  expect(readFileSync(join(cwd, "mine/index.html"), "utf8")).toBe("my page");
});

test.each([
  [["--port", "http"], "--port must be a number"],
  [["--port", "65536"], "--port must be a number"],
  [["--port", "0", "--out", "site"], "choose one"],
  [["main.rpy"], "takes no file"],
  [["--out", "taken"], "not a folder"],
])("%j is wrong usage", (args, message) => {
  const { status, stderr } = rpy(["playground", ...args], { cwd: project({ taken: "" }) });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
