import { defineMessage } from "../diagnostic.ts";

const HELLO = 'print_line("olá")';

export const notUtf8 = defineMessage(
  {
    code: "W0001",
    title: "File is not UTF-8",
    explanation:
      "A file that is not valid UTF-8 and has no byte-order mark is read as Windows-1252. If it was saved in another encoding, its accented letters come out wrong.",
    wrong: {
      description: "A program with an accented letter, saved as Windows-1252.",
      make: () => Uint8Array.from(HELLO, (character) => character.charCodeAt(0)),
    },
    right: HELLO,
  },
  () => ({
    message: "this file is not UTF-8, so it was read as Windows-1252",
    hint: "Check that this character looks right, and save the file as UTF-8.",
  }),
);

export const binaryFile = defineMessage(
  {
    code: "E0002",
    title: "Binary file",
    explanation:
      "The file holds bytes that no text has. It may be an image, an archive, a word processor's document, or UTF-16 without a byte-order mark.",
    wrong: { description: "A ZIP archive.", make: () => Uint8Array.of(0x50, 0x4b, 3, 4, 0x14, 0, 0, 0) },
    right: HELLO,
  },
  () => ({
    message: "this is a binary file, not the text of a program",
    hint: "Check the path. If this is your program, save it as plain text in UTF-8.",
  }),
);

export const damagedText = defineMessage(
  {
    code: "E0003",
    title: "Damaged text",
    explanation: "The file's byte-order mark names an encoding, but the bytes after it do not follow that encoding.",
    wrong: {
      description: "A UTF-16 file cut off in the middle of a character.",
      make: () => Uint8Array.of(0xff, 0xfe, 0x78),
    },
    right: HELLO,
  },
  (encoding: string) => ({
    message: `this file is marked as ${encoding.toUpperCase()}, but is not valid in that encoding`,
    hint: "Open it in an editor, check its accented letters, and save it as UTF-8.",
  }),
);

export const fileTooLarge = defineMessage(
  {
    code: "E0004",
    title: "File too large",
    explanation: "A source file holds at most 16 MiB.",
    wrong: { description: "A file of 17 MiB.", make: () => "#".repeat(17 * 1024 * 1024) },
    right: HELLO,
  },
  (limit: number) => ({
    message: `this file is larger than the limit of ${limit / 1024 / 1024} MiB`,
    hint: "Split the program into modules, or keep its data in a file that it reads with `read_file`.",
  }),
);
