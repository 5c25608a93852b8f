import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { decodeBytes } from "../../../src/problem/decode";
import { refusal } from "./support";

const TEXT = "Größe €\nmax 3×x – y\nx <= 4\n";
const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
const utf32 = (text: string): Uint8Array => new Uint8Array(Uint32Array.from(text, (c) => c.codePointAt(0)!).buffer);

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16 LE", utf16(TEXT)],
  ["UTF-16 LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 BE", utf16(TEXT).swap16()],
  ["UTF-16 BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-32 with a mark", utf32(`\ufeff${TEXT}`)],
  ["Windows-1252", Buffer.from(TEXT.replace("€", "\x80").replace("–", "\x96"), "latin1")],
  ["CRLF and Ctrl-Z", Buffer.from(`${TEXT.replaceAll("\n", "\r\n")}\x1a`)],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("decodes %s", (_, bytes) => expect(decodeBytes(bytes)).toBe(TEXT));

it.each([
  ["gzip", gzipSync(TEXT)],
  ["PDF", Buffer.from("%PDF-1.7")],
  ["Word", Buffer.from("PK\x03\x04")],
  ["binary", Uint8Array.from({ length: 256 }, (_, i) => i)],
  ["1 MB", Buffer.alloc(2 ** 20 + 1, "x")],
])("says %s when it refuses such a file", (word, bytes) => {
  expect(refusal(() => decodeBytes(bytes)).message).toContain(word);
});
