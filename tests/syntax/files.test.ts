import { describe, expect, test } from "vitest";
import { decode } from "../../src/source/decode.ts";
import { diagnose, run } from "../support/programs.ts";

const PROGRAM = 'val média = """é\n€"""\nif True:\n    print_line(média, len(média))\nend\n';
const FAULTY = `${PROGRAM}print_line("é", nowhere)\n`;

const SAVED_AS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  tabs: (text) => Buffer.from(text.replaceAll("    ", "\t")),
  "no-break spaces": (text) => Buffer.from(text.replaceAll(" ", "\u00a0")),
  "a decomposed name": (text) => Buffer.from(text.replace("média", "me\u0301dia")),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
};

describe.each(Object.entries(SAVED_AS))("a file with %s", (_, save) => {
  test("runs as the clean one does", async () => {
    expect((await run({ "main.rpy": save(PROGRAM) })).stdout).toBe("é\n€ 3\n");
  });

  test("has its errors in the same place", () => {
    const errors = diagnose({ "main.rpy": save(FAULTY) }).filter(({ severity }) => severity === "error");
    expect(errors).toMatchObject([{ line: 6, column: 17, endColumn: 24 }]);
  });
});

test.each(["", "\ufeff", "#!/usr/bin/env rpy", "\n\n"])("%j is a program that does nothing", async (text) => {
  expect(await run({ "main.rpy": Buffer.from(text) })).toEqual({ stdout: "", stderr: "", status: 0 });
});

test("Windows-1252 gets a warning at the first byte that is not ASCII", () => {
  expect(diagnose({ "main.rpy": SAVED_AS["Windows-1252"](PROGRAM) })).toMatchObject([
    { severity: "warning", line: 1, column: 6, message: expect.stringContaining("Windows-1252") },
  ]);
});

test.each([
  ["an image", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13), "E0002"],
  ["compressed data", Uint8Array.of(0x1f, 0x8b, 8, 1, 0xff), "E0002"],
  ["UTF-16 without a mark", Buffer.from("print(1)", "utf16le"), "E0002"],
  ["UTF-16 that is cut short", Uint8Array.of(0xff, 0xfe, 0x61), "E0003"],
  ["a UTF-8 mark before other bytes", Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9), "E0003"],
])("%s gets one error", (_, bytes, code) => {
  const codes: string[] = [];
  const file = decode("main.rpy", bytes, (diagnostic) => codes.push(diagnostic.code));
  expect({ codes, text: file.text }).toEqual({ codes: [code], text: "" });
});
