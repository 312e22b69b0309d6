import { expect, test } from "vitest";
import { COMMAND, converse, rpy } from "../support/command.ts";
import { copyOfExample } from "./support.ts";

const cwd = copyOfExample("books-api");

test("it serves over HTTP, refuses bad requests and outlives a panic", async () => {
  const server = converse(process.execPath, [COMMAND, "run", "main.rpy"], { cwd, env: { PORT: "0" } });
  const [origin] = /http:\S+/.exec(await server.until("\n"));
  expect(server.unread.stderr).toBe("");

  async function send(method, path, body?) {
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const response = await fetch(origin + path, {
      method,
      body: text,
      headers: { "content-type": "application/json" },
    });
    return [response.status, response.status === 204 ? undefined : await response.json()];
  }

  const iracema = { title: "Iracema", author: "José de Alencar", year: 1865, status: "reading" };
  const first = { id: 1, ...iracema, stars: [] };
  const second = { id: 2, title: "Frankenstein", author: "Mary Shelley", status: "wanted", stars: [] };
  expect(await send("POST", "/books", iracema)).toEqual([201, first]);
  expect(await send("POST", "/books", { title: " Frankenstein ", author: "Mary Shelley" })).toEqual([201, second]);
  expect(await send("GET", "/books?author=SHELLEY")).toEqual([200, [second]]);

  for (const [body, reason] of [
    [{ ...iracema, year: 1.5 }, "at year"],
    [{ ...iracema, status: "lost" }, "at status"],
    [{ title: "Iracema" }, "at author"],
    ["{", "Malformed JSON"],
  ] as const) {
    expect(await send("POST", "/books", body)).toEqual([400, { error: expect.stringContaining(reason) }]);
  }
  expect(await send("GET", "/books/one")).toEqual([404, { error: "no such book" }]);
  expect(await send("GET", "/books/9")).toEqual([404, { error: "no such book" }]);
  expect(await send("GET", "/films")).toEqual([404, { error: "no such route" }]);

  expect(await send("GET", "/books/1/rating")).toEqual([500, { error: "internal error" }]);
  expect(await server.until("app.rpy", "stderr")).toMatch(/division by zero\n\s+at rating \(.*shelf\.rpy:\d+:\d+\)/);

  await send("POST", "/books/1/reviews", { stars: 5 });
  await send("POST", "/books/1/reviews", { stars: 2 });
  expect(await send("GET", "/books/1/rating")).toEqual([200, { stars: 3 }]);
  expect(await send("DELETE", "/books/2")).toEqual([204, undefined]);
  expect(await send("GET", "/books")).toEqual([200, [{ ...first, stars: [5, 2] }]]);
});

test("it passes its own tests", () => {
  expect(rpy(["test"], { cwd })).toEqual({
    stdout: expect.stringMatching(/\n[1-9]\d* passed, 0 failed\n$/),
    stderr: "",
    status: 0,
  });
});
