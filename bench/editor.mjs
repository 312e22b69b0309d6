// How long `rpy lsp` takes to answer an edit in a long file, over the real protocol. The package must be built.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";

const COMMAND = fileURLToPath(new URL("../lib/rpy.cjs", import.meta.url));
const URI = "untitled:long.rpy";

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

/**
 * Gives, in milliseconds, the median and the slowest time from sending an edit to receiving its diagnostics, and the
 * median to the completions for an unfinished line. Each answer is checked, and no round is left out as a warm-up.
 */
export async function measureEditor({ lines = 2000, rounds = 31 } = {}) {
  const count = Math.ceil(lines / section(0).match(/\n/g).length);
  const text = Array.from({ length: count }, (_, n) => section(n)).join("");
  const line = text.split("\n").indexOf(`    val till = Till${count >> 1}()`) + 1;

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

  /** Puts a line into a function in the middle of the file, in place of the one put there before. */
  function edit(code) {
    const range = { start: { line, character: 0 }, end: { line: version === 0 ? line : line + 1, character: 0 } };
    version += 1;
    const change = { textDocument: { uri: URI, version }, contentChanges: [{ range, text: `${code}\n` }] };
    return diagnosticsAfter("textDocument/didChange", change);
  }

  try {
    await answer(connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} }));
    await connection.sendNotification("initialized", {});
    const textDocument = { uri: URI, languageId: "rpy", version, text };
    const [fault] = await diagnosticsAfter("textDocument/didOpen", { textDocument });
    if (fault) throw new Error(`the file should be clean: ${fault.message}`);

    const [edits, completions] = [[], []];
    for (let round = 0; round < rounds; round += 1) {
      let start = performance.now();
      const diagnostics = await edit(`    print_line(missing${round})`);
      edits.push(performance.now() - start);
      if (!diagnostics[0]?.message.includes(`missing${round}`)) throw new Error("the edit got no diagnostic");

      const code = "    print_line(till.";
      start = performance.now();
      const checked = edit(code);
      const request = { textDocument: { uri: URI }, position: { line, character: code.length } };
      const items = await answer(connection.sendRequest("textDocument/completion", request));
      completions.push(performance.now() - start);
      if (items[0]?.label !== "total") throw new Error("the fields were not completed");
      await checked;
    }
    return {
      lines: text.match(/\n/g).length,
      diagnosticsMs: median(edits),
      slowestDiagnosticsMs: Math.max(...edits),
      completionMs: median(completions),
    };
  } finally {
    connection.dispose();
    server.kill();
  }
}
