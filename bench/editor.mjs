// How long `rpy lsp` takes to answer an edit, over the real protocol. The package must be built.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { FOREIGN_PROGRAM } from "./foreign-program.mjs";

const COMMAND = fileURLToPath(new URL("../lib/rpy.cjs", import.meta.url));

const section = (n) => `data Event${n}:
    | Sale${n}(item: String, cents: Int)
    | Refund${n} Int
    | Closed${n}
end

class Till${n}:
    var total: Int = 0
    val sold: Dict[String, Int] = {}
    def record(self, event: Event${n}):
        match event:
            case Sale${n}(item, cents):
                self.total += cents
                self.sold[item] = self.sold.get(item).unwrap_or(0) + 1
            case Refund${n}(cents) if cents > 0: self.total -= cents
            case _: self.total = max(self.total, 0)
        end
    end
end

def read${n}(line: String) -> Result[Event${n}, String]:
    val words = line.trim().split(" ")
    if len(words) != 2:
        return Err(f"cannot read {line:>20}")
    end
    Ok(Sale${n}(words[0], parse_int(words[1])?))
end

# The best sellers of a day.
def report${n}(text: String, limit: Int = 3) -> List[String]:
    val till = Till${n}()
    for event in lines(text) |> map(read${n}) |> map(lambda it: it.unwrap_or(Closed${n})):
        till.record(event)
    end
    val rows = [{item = item, count = count} for item, count in items(till.sold)]
    rows.sorted_by(lambda row: -row.count).take(limit).map(lambda row: f"{row.item}: {row.count}")
end

print_line(report${n}("tea 250", limit = 1))

`;

function median(times) {
  return times.toSorted((a, b) => a - b)[times.length >> 1];
}

/** Opens the text, which must be clean, and gives `use` the means to time edits of one new line in it. */
async function withBuffer(uri, text, line, use) {
  const server = spawn(process.execPath, [COMMAND, "lsp"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const died = new Promise((_, reject) => server.on("exit", () => reject(new Error("the language server ended"))));
  const answer = (promise) => Promise.race([promise, died]);
  let version = 0;
  let deliver;
  connection.onNotification(
    "textDocument/publishDiagnostics",
    (it) => it.version === version && deliver(it.diagnostics),
  );
  connection.listen();

  function diagnosticsAfter(method, parameters) {
    void connection.sendNotification(method, parameters);
    return answer(
      new Promise((resolve) => {
        deliver = resolve;
      }),
    );
  }

  /** Puts the line into the file, in place of the one put there before. */
  function edit(code) {
    const range = { start: { line, character: 0 }, end: { line: version === 0 ? line : line + 1, character: 0 } };
    version += 1;
    const change = { textDocument: { uri, version }, contentChanges: [{ range, text: `${code}\n` }] };
    return diagnosticsAfter("textDocument/didChange", change);
  }

  /** The time to the diagnostics, which must be one about this unknown name. */
  async function timeDiagnostics(code, missing) {
    const start = performance.now();
    const diagnostics = await edit(code);
    const time = performance.now() - start;
    const errors = diagnostics.filter(({ severity }) => severity === 1).map(({ message }) => message);
    if (errors.length !== 1 || !errors[0].includes(missing)) throw new Error(`\`${code}\` gave [${errors}]`);
    return time;
  }

  async function timeCompletion(code, expected) {
    const start = performance.now();
    const checked = edit(code);
    const request = { textDocument: { uri }, position: { line, character: code.length } };
    const items = await answer(connection.sendRequest("textDocument/completion", request));
    const time = performance.now() - start;
    if (!items.some(({ label }) => label === expected)) throw new Error(`\`${expected}\` was not offered`);
    await checked;
    return time;
  }

  try {
    await answer(connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} }));
    await connection.sendNotification("initialized", {});
    const textDocument = { uri, languageId: "rpy", version, text };
    const [fault] = await diagnosticsAfter("textDocument/didOpen", { textDocument });
    if (fault) throw new Error(`the file should be clean: ${fault.message}`);
    return await use({ timeDiagnostics, timeCompletion });
  } finally {
    connection.dispose();
    server.kill();
  }
}

/** The median of each kind of edit, in milliseconds. They take turns, and no round is left out as a warm-up. */
async function medians(rounds, kinds) {
  const times = Object.keys(kinds).map((name) => [name, []]);
  for (let round = 0; round < rounds; round += 1) {
    for (const [name, list] of times) list.push(await kinds[name](round));
  }
  return Object.fromEntries(times.map(([name, list]) => [name, median(list)]));
}

export function measureEditor({ lines = 2000, rounds = 31 } = {}) {
  const count = Math.ceil(lines / section(0).match(/\n/g).length);
  const text = Array.from({ length: count }, (_, n) => section(n)).join("");
  const line = text.split("\n").indexOf(`    val till = Till${count >> 1}()`) + 1;
  return withBuffer("untitled:long.rpy", text, line, ({ timeDiagnostics, timeCompletion }) =>
    medians(rounds, {
      diagnosticsMs: (n) => timeDiagnostics(`    print_line(missing${n})`, `missing${n}`),
      completionMs: () => timeCompletion("    print_line(till.", "total"),
    }),
  );
}

/** An edit that asks TypeScript nothing new, one that makes a new call, a new route with its handler, and a dot. */
export function measureForeignEditor({ rounds = 31 } = {}) {
  const line = FOREIGN_PROGRAM.split("\n").indexOf("def due5(days: Int) -> String:") + 1;
  const uri = new URL("unsaved.rpy", import.meta.url).href;
  return withBuffer(uri, FOREIGN_PROGRAM, line, ({ timeDiagnostics, timeCompletion }) =>
    medians(rounds, {
      plainMs: (n) => timeDiagnostics(`    print_line(missing${n})`, `missing${n}`),
      callMs: (n) => timeDiagnostics(`    print_line(format(Date(), "'${n}'"), missing)`, "missing"),
      routeMs: (n) =>
        timeDiagnostics(
          `    print_line(app.get("/${n}/:id", lambda c: c.text(c.req.param("id"))), missing)`,
          "missing",
        ),
      completionMs: () => timeCompletion("    print_line(schema5.", "safeParse"),
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(await measureEditor(), await measureForeignEditor());
