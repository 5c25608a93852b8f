import { expect, it } from "vitest";
import { readClassList } from "../../src/cli/classList";

const read = (text, column) => readClassList(typeof text === "string" ? Buffer.from(text) : text, column);
const TABLE = "Name,Student ID,Group\nAda Lovelace,007,A\nJosé Núñez,2207,A\nAlan Turing,0420,B\n";
const NUMBERS = ["007", "2207", "0420"];
const NAMES = ["Ada Lovelace", "José Núñez", "Alan Turing"];

it.each([
  ["a table", TABLE],
  ["a mark and CRLF", `\ufeff${TABLE.replaceAll("\n", "\r\n")}`],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${TABLE.replaceAll(",", "\t")}`, "utf16le")],
  ["semicolons, and commas in names", `sep=;\n${TABLE.replaceAll(",", ";").replace(/(a|é|n) /g, "$1, ")}`],
  ["quotes", TABLE.replace(/[^,\n]+/g, '"$&"')],
  ["a title, blank rows and a total", `Optimisation 2,,\n\n${TABLE.replace("A\n", "A\n,,\n\n")}Total,3,\n`],
  ["no header", TABLE.replace(/.*\n/, "")],
  ["numbered rows", "No,Kennung,Raum\n1,007,A\n2,2207,A\n3,0420,B"],
  ["cells kept as text", 'id\n="007"\n2207.0\n\'0420'],
  ["one column with a head of its own", "Kennung\n007\n2207\n0420"],
  ["bare lines with a repeat", "007\n 2207 \n\n007\n0420"],
  ["a code fence", `\`\`\`csv\n${TABLE}\`\`\``],
  ["one line", "007, 2207, 0420"],
])("finds the numbers in %s", (_, text) => {
  expect(read(text).seeds).toEqual(NUMBERS);
});

it.each([
  ["bare lines", NAMES.join("\n")],
  ["Windows-1252", Buffer.from(`Name\r\n${NAMES.join("\r\n")}`, "latin1")],
  ["first and last names", "Surname;First name\nLovelace;Ada\nNúñez;José\nTuring;Alan"],
  ["a named column", TABLE, "name"],
  ["two chosen columns", "Lovelace, Ada\nNúñez, José\nTuring, Alan", "2,1"],
])("finds the names in %s", (_, text, column = undefined) => {
  expect(read(text, column).seeds).toEqual(NAMES);
});

it("tells a total from a name", () => {
  expect(read("Sum Wing\nCount Basie\nCount: 2").seeds).toEqual(["Sum Wing", "Count Basie"]);
});

it("says what it took and what it left out", () => {
  expect(read(`${TABLE}Grace Hopper,,B\nAda again,007,B`).notes).toEqual([
    "Line 1 was taken for the header: “Name, Student ID, Group”.",
    "The seeds are from column 2 (“Student ID”). --column chooses another.",
    "Line 5 was left out: it has no seed.",
    "Line 6 was left out: “007” is on line 2 too.",
  ]);
});

it.each([
  ["Lovelace, Ada\nTuring, Alan", /Which column.*1 \(“Lovelace”\), 2 \(“Ada”\).*--column/],
  [TABLE, /column “email”.*“Group”/, "email"],
  ["id\n2.02311E+11", /Line 2.*rounded/],
  ['Ada\n"Alan\nGrace', /quotation mark.*line 2/],
  ["PK\x03\x04", /save it as CSV/],
  ["Name\n\n", /no seeds/],
  ["", /no seeds/],
])("stops with the cause (%#)", (text, message, column = undefined) => {
  expect(() => read(text, column)).toThrow(message);
});
