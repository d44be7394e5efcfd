import { readGame, readSolution } from "@sse/model";
import { describe, expect, test } from "vitest";
import { contents, fixture, gameText, leafText, plain, refusal, warnings } from "./helpers.js";

const utf16 = (text) => Buffer.from(text, "utf16le");
const savers = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "a string with a mark": (text) => `\ufeff${text}`,
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE with no mark": utf16,
  "UTF-16BE with no mark": (text) => utf16(text).swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "Windows line ends": (text) => text.replaceAll("\n", "\r\n"),
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "blank lines and tabs": (text) => `\n\t ${text.replaceAll("  ", "\t")}\n\n`,
  "part of a larger buffer": (text) => Buffer.from(`xx${text}xx`).subarray(2, -2),
};

describe.each(Object.entries(savers))("%s", (_, save) => {
  test.each(["game-1.json", "entry.efg"])("gives the same game from %s", (name) => {
    expect(contents(readGame(save(fixture(name))))).toEqual(contents(readGame(fixture(name))));
  });

  test("gives the same solution", () => {
    const text = fixture("solution-1.json").replaceAll("m0", "mé");
    expect(plain(readSolution(save(text)))).toEqual(plain(readSolution(text)));
  });
});

const withId = (bytes) => Buffer.from(gameText(leafText("a"), leafText(bytes)), "latin1");

test("Windows-1252 is read with its own punctuation, and with a warning", () => {
  const [warning] = warnings((options) =>
    expect(readGame(withId("\x80\x92\x9f\xe9"), options).has("€’Ÿé")).toBe(true),
  );
  expect(warning).toMatch(/^line 3.*read as Windows-1252/);
});

test("a stray byte leaves the rest of a UTF-8 file as it is", () => {
  const bytes = Buffer.from(gameText(leafText("a"), leafText("é\ufffd"), leafText("?")));
  bytes[bytes.indexOf("?")] = 0xe8;
  expect([...readGame(bytes).nodes()].map(({ id }) => id)).toEqual(["a", "é\ufffd", "è"]);
});

test("ids that differ only in how an accent is encoded are told apart in words", () => {
  const text = gameText('{"id":"a","player":"leader","actions":["e\u0301"]}', leafText("\u00e9"));
  expect(refusal(() => readGame(text)).message).toMatch(/accents are encoded in another way/);
});

test("columns count characters, not bytes", () => {
  expect(refusal(() => readGame('{"title":"é中"?')).place).toEqual({ line: 1, column: 14 });
});

test.each([
  [Buffer.concat([Buffer.from("\ufeff"), withId("\xe9")]), /line 3.*marked as UTF-8/],
  [utf16("\ufeff{}").subarray(0, -1), /UTF-16.*damaged/],
  [Uint8Array.of(0xff, 0xfe, 0, 0, 123, 0, 0, 0), /UTF-32/],
  [withId("\x95\\x"), /backslash.*not saved as UTF-8/],
  [Uint8Array.of(0, 0, 0, 123), /UTF-32/],
  [Uint8Array.of(0x1f, 0x8b, 8, 0), /compressed/],
])("bytes that cannot be read get their cause: %#", (bytes, message) => {
  expect(refusal(() => readGame(bytes)).message).toMatch(message);
});
