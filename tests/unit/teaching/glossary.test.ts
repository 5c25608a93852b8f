import { describe, expect, it } from "vitest";
import { DEFAULT_SCENARIO, SETTING_NAMES } from "../../../src/scenario/scenario";
import { glossaryFor } from "../../../src/teaching/glossary/glossary";
import { mentionsIn } from "../../../src/teaching/glossary/mentions";
import { searchGlossary } from "../../../src/teaching/glossary/search";
import { stepSentence } from "../../../src/teaching/stepSentence";
import { destinationOf, MANUAL } from "../../../src/ui/help/manual";
import { solveLink } from "../../support/programs";

const termsFor = (settings = {}) => glossaryFor({ ...DEFAULT_SCENARIO, ...settings });
const terms = termsFor();
const idsIn = (text, among = terms) => mentionsIn(text, among).map(({ term }) => term.id);

describe("the glossary", () => {
  it("gives each id and word to one term, and keeps each entry short", () => {
    for (const all of [terms.map(({ id }) => id), terms.flatMap(({ words = [] }) => words)])
      expect(all.filter((each, k) => all.indexOf(each) < k)).toEqual([]);
    expect(terms.filter(({ line }) => line.length > 150 || !line.endsWith("."))).toEqual([]);
  });

  it("knows every slider’s symbol in prose", () => {
    for (const [id, { symbol }] of Object.entries(SETTING_NAMES)) expect(idsIn(symbol)).toEqual([id]);
  });

  it.each(["", "schedule=inner&theta=0.5", "schedule=short&steps=wide&gamma=0.5"])(
    "knows every Greek letter in the sentence about a step: %s",
    (keys) => {
      const solution = solveLink(`#${keys}&v=1`);
      const sentence = stepSentence(solution, solution.runs[0], 0);
      const known = mentionsIn(sentence, terms).map(({ from }) => from);
      const greek = [...sentence.matchAll(/\p{Script=Greek}/gu)].map(({ index }) => index);
      expect(greek.length).toBeGreaterThan(0);
      expect(known).toEqual(expect.arrayContaining(greek));
    },
  );

  it("finds whole words, the longest first", () => {
    expect(idsIn("Newton’s step uses μ₀, e.g. for xs = μ or the mean xs")).toEqual(["newton", "mu0", "curve", "mean"]);
    expect(idsIn("It’s fixed, meaning gaping")).toEqual([]);
  });

  it("follows the side and the rule", () => {
    expect(idsIn("x₂ and s₂")).toEqual(["slack", "multiplier"]);
    expect(idsIn("x₂ and s₂", termsFor({ side: "dual" }))).toEqual(["multiplier", "slack"]);
    const sigma = (schedule) => termsFor({ schedule }).find(({ id }) => id === "sigma").line;
    expect(sigma("gap")).toContain("σ times the mean");
    expect(sigma("fixed")).toContain("σ times the last");
  });

  it.each(
    Object.entries({
      line: "Newton's line|Newton’s line|newtons line",
      newton: "Newton step|search direction|delta x|Δx",
      φ: "phi|ϕ|\\varphi",
      mu: "mu|µ|barrier parameter",
      mu0: "mu0|mu_0|μ₀",
      theta: "theta|step size",
      sigma: "Sigma|centering parameter",
      price: "shadow prices|shadow-price|what is a shadow price?|shadow pirce",
      neighbourhood: "neighborhood|neighbourhoods|N2",
      centre: "analytic center|analytic centres",
      centring: "centering",
      optimality: "KKT|Karush-Kuhn-Tucker",
      degenerate: "degenerate|degeneracy",
      jam: "jam|jamming|jams",
      path: "Central path|central pa",
      wall: "constraints|inequalities",
      corner: "vertex|vertices|BFS",
      multiplier: "lambda|Lagrange multipliers",
      objective: "maximize",
      forbidden: "gray side",
      gap: "gap",
      mean: "mean",
      mehrotra: "Mehrotra's method",
      "primal-dual": "primal dual",
    }).flatMap(([id, queries]) => queries.split("|").map((query) => [query, id])),
  )("is searched for %s, and has %s first", (query, id) => expect(searchGlossary(terms, query)[0]?.id).toBe(id));

  it("finds each term by its name, and nothing for what it does not have", () => {
    expect(terms.filter((term) => !searchGlossary(terms, term.name).slice(0, 2).includes(term))).toEqual([]);
    for (const query of ["zebra", "???", "constructor x y z"]) expect(searchGlossary(terms, query)).toEqual([]);
  });
});

describe("the manual", () => {
  it("opens with the page on using it, and leaves out those on the code", () => {
    expect(MANUAL[0].title).toBe("Using it");
    expect(MANUAL.map(({ file }) => file)).not.toContain("architecture.md");
  });

  it("tells links into the app from links between its pages", () => {
    expect(destinationOf("http://127.0.0.1:4280/#pair=2&v=1", "using.md")).toEqual({ link: "#pair=2&v=1" });
    expect(destinationOf("hosting.md#offline", "using.md")).toEqual({ file: "hosting.md", anchor: "offline" });
    expect(destinationOf("#keys", "using.md")).toEqual({ file: "using.md", anchor: "keys" });
    expect(destinationOf("javascript:alert(1)", "using.md")).toBeNull();
  });
});
