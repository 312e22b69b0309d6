import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, converse, project, rpy } from "../support/command.ts";
import { connectToInspector } from "../support/inspector.ts";
import { MappedScript } from "../support/mapped-script.ts";

const MAIN = `import helper
data Light:
    | On
    | Off
end
def show(n: Int):
    print(n)
end
show(gcd(helper.answer, 84))
print_line(On)
debug.breakpoint()
panic("stop")
`;

test("--inspect-brk stops at the first statement, and holds no output back", async () => {
  const cwd = project({ "meu código/main.rpy": MAIN, "meu código/helper.rpy": "val answer = 42" });
  const program = converse(process.execPath, [COMMAND, "run", "--inspect-brk=0", "meu código/main.rpy"], { cwd });
  const session = await connectToInspector(program.child);
  const scripts = new Map();
  session.on("Debugger.scriptParsed", ({ scriptId, url, sourceMapURL }) => {
    const [, encoded] = sourceMapURL.split("base64,");
    if (encoded) scripts.set(scriptId, { scriptId, url, map: JSON.parse(Buffer.from(encoded, "base64").toString()) });
  });
  async function lineAfter(method) {
    const [[{ callFrames }]] = await Promise.all([once(session, "Debugger.paused"), session.send(method)]);
    const { url, map } = scripts.get(callFrames[0].location.scriptId);
    expect(
      new URL(
        map.sources.find((source) => source.endsWith(".rpy")),
        url,
      ),
    ).toEqual(pathToFileURL(join(cwd, "meu código/main.rpy")));
    return new MappedScript("", map).originOf(callFrames[0].location).line;
  }

  await session.send("Runtime.enable");
  await session.send("Debugger.enable");
  expect(await lineAfter("Runtime.runIfWaitingForDebugger")).toBe(9);
  const runtime = [...scripts.values()].find(({ map }) => map.sources[0] === "rpy-runtime.js");
  expect(runtime.map.ignoreList).toEqual([0]);
  expect(program.unread.stdout).toBe("");

  const positions = [{ lineNumber: 0, columnNumber: 0 }];
  await session.send("Debugger.setBlackboxedRanges", { scriptId: runtime.scriptId, positions });
  expect(await lineAfter("Debugger.stepInto")).toBe(7);
  expect(await lineAfter("Debugger.stepOver")).toBe(8);
  expect(await program.until("42")).toBe("42");
  expect(await lineAfter("Debugger.resume")).toBe(11);
  expect(await program.until("\n")).toBe("On\n");

  await session.send("Debugger.resume");
  await program.until("main.rpy:12:1)", "stderr");
  session.detach();
  expect(await program.ended).toBe(1);
});

test("--inspect-brk on a port that is taken says so, and does not run the program", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const cwd = project({ "main.rpy": 'print_line("ran")' });
  const { stdout, stderr, status } = rpy(["run", `--inspect-brk=${server.address().port}`, "main.rpy"], { cwd });
  expect({ stdout, status }).toEqual({ stdout: "", status: 2 });
  expect(stderr).toContain("--inspect-brk=PORT");
  expect(stderr).not.toMatch(/^\s+at /m);
});
