import { checkByteCount, checkTextSize } from "./checkLimits";
import { InputError } from "./inputError";

/** The characters 0x80 to 0x9f, which some runtimes' own decoder gets wrong. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

const NOT_TEXT: [signature: string, message: string][] = [
  ["\x1f\x8b", "This file is compressed with gzip. Unpack it, and open the file inside."],
  ["BZh9", "This file is compressed with bzip2. Unpack it, and open the file inside."],
  ["PK\x03\x04", "This is a zip, Word or Excel file. Unpack it, or copy the problem and paste it as text."],
  ["%PDF-", "This is a PDF file. Copy the problem and paste it as text."],
  ["{\\rtf", "This is a rich text file. Save it as plain text, or copy the problem and paste it."],
];

export function cleanLineEndings(text: string): string {
  return text.replace(/^\ufeff+/, "").replace(/\r\r\n|\r\n?|[\x85\u2028\u2029]/g, "\n");
}

/** Without a mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function wideEncoding(bytes: Uint8Array, head: string): string | null {
  if (head.startsWith("\xff\xfe\0\0")) return "utf-32le";
  if (head.startsWith("\0\0\xfe\xff")) return "utf-32be";
  if (head.startsWith("\xff\xfe")) return "utf-16le";
  if (head.startsWith("\xfe\xff")) return "utf-16be";
  const sample = bytes.subarray(0, 4000);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 5 || Math.min(...zeros) > sample.length / 10 || bytes.length % 2)
    return null;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = Array.from({ length: bytes.length >> 2 }, (_, i) => view.getUint32(4 * i, littleEndian));
  return codes.map((code) => String.fromCodePoint(code <= 0x10ffff ? code : 0)).join("");
}

function decodeNarrow(bytes: Uint8Array, head: string): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const body = head.startsWith("\xef\xbb\xbf") ? bytes.subarray(3) : bytes;
    return Array.from(body, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  }
}

/** A file's text, with "\n" for every line ending. */
export function decodeBytes(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 5));
  for (const [signature, message] of NOT_TEXT) if (head.startsWith(signature)) throw new InputError(message);
  const encoding = wideEncoding(bytes, head);
  const isUtf32 = encoding?.startsWith("utf-32");
  checkByteCount((bytes.length - 4) / (isUtf32 ? 4 : encoding ? 2 : 1));
  let text = !encoding
    ? decodeNarrow(bytes, head)
    : isUtf32
      ? decodeUtf32(bytes, encoding.endsWith("le"))
      : new TextDecoder(encoding).decode(bytes);
  // Old editors end a file with Ctrl-Z, and some tools pad it with zeros.
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  text = cleanLineEndings(text.slice(0, end));
  if (/(?![\t-\r\x7f-\x9f])\p{Cc}/u.test(text)) {
    throw new InputError("This is a binary file, not text. Open typed text, an LP file or an MPS file.");
  }
  checkTextSize(text);
  return text;
}
