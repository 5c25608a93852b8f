export type Format = "text" | "lp" | "mps";

const line = (words: string, ending = String.raw`[ \t]*(?:[\\$*!].*)?$`): RegExp =>
  new RegExp(String.raw`^[ \t\ufeff]*(?:${words})${ending}`, "im");

const MPS_ROWS = line("rows");
const MPS_MORE = line(String.raw`columns|endata|[nlge][ \t]+\S+`);
const MPS_START = line("name|objsense", String.raw`\b`);
const LP_SENSE = line("(?:max|min)(?:imi[sz]e|imum)?", String.raw`(?![\w=])`);
const LP_CONSTRAINTS = line(String.raw`subject[ \t]+to|such[ \t]+that|s\.t\.?|st\.?`, String.raw`(?!\w)`);
const LP_STRUCTURE = line("end|bounds?|generals?|binary|binaries");

/** Goes by the content. The file's extension only settles text that could be either. */
export function detectFormat(text: string, fileName = ""): Format {
  const extension = /\.(lp|f?mps)$/i.exec(fileName)?.[1].toLowerCase();
  if (MPS_ROWS.test(text) && MPS_MORE.test(text)) return "mps";
  if (!LP_SENSE.test(text)) return extension?.endsWith("mps") && MPS_START.test(text) ? "mps" : "text";
  return LP_STRUCTURE.test(text) || (extension === "lp" && LP_CONSTRAINTS.test(text)) ? "lp" : "text";
}
