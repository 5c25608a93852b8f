import fc from "fast-check";
import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { sceneToSolve } from "../../../src/cli/sceneToSolve";
import { readLink, writeLink } from "../../../src/scenario/link/link";
import { openFile } from "../../../src/scenario/open";
import { DEFAULT_SCENARIO } from "../../../src/scenario/scenario";
import { DEFAULT_VIEW } from "../../../src/scenario/view";
import { holds, readCondition, wayToMeet } from "../../../src/teaching/lecture/condition";
import { unpack } from "../../../src/teaching/lecture/enclosed";
import { setupOf } from "../../../src/teaching/lecture/lecture";
import { readLecture, writeLecture } from "../../../src/teaching/lecture/markdown";
import { lexLine, lexProse } from "../../../src/teaching/lecture/prose";
import { readScript, withLastStep } from "../../../src/teaching/lecture/script";
import samples from "../../fixtures/links/lecture.json";
import { solveLink } from "../../support/programs";

const opened = (text) => openFile(strToU8(text), "week.md");
const scenes = (count) => Array.from({ length: count }, (_, k) => `## S${k}\n[Open](#mu0=${k + 1}&v=1)`).join("\n");
const LINK = "#mu0=3&phi=log(mu/(x*s))&v=1";

describe("a lecture's Markdown", () => {
  it.each([
    ["the usual form", `## A\n[Open](${LINK}) Words.`, "Words."],
    ["a whole address, after the caption", `## A\nWords. [Go](https://example.org/app/${LINK})`, "Words."],
    ["angle brackets and a title", `## A ##\n[Open](<${LINK}> "Look")\n\nWords.`, "Words."],
    ["a link inside a sentence", `## A\nSee [this run](${LINK}) first.`, "See this run first."],
    ["another link first", `## A\n[Notes](notes.md#top)\n[Open](${LINK})`, "[Notes](notes.md#top)"],
    ["a reference", `## A\n[Open][one] Words.\n\n[one]: ${LINK}`, "Words."],
    ["a bare address", `## A\nhttp://127.0.0.1:4280/${LINK}\nWords.`, "Words."],
    ["an editor's escapes", `## A\n[Open](${LINK.replace(/[&()*]/g, "\\$&")}) Words.`, "Words."],
    ["underlined headings", `A\n---\n[Open](${LINK}) Words.`, "Words."],
    ["an indented heading after a list and HTML", `- a\n<div>\n    ## A\n[Open](${LINK}) Words.`, "Words."],
    ["a fence that is never closed", `\`\`\`\n##A\n[Open](${LINK}) Words.`, "Words."],
    ["a chat's fence, and CRLF", `\`\`\`markdown\r\n## A\r\n[Open](${LINK}) Words.\r\n\`\`\``, "Words."],
    ["## in code", `## A\n[Open](${LINK})\n\`\`\`\n## no\n\`\`\``, "```\n## no\n```"],
  ])("is read with %s", (_, text, caption) => {
    const { lecture, faults } = unpack(opened(text).lecture);
    expect(faults).toEqual([]);
    expect(lecture.scenes).toMatchObject([{ title: "A", caption }]);
    expect(setupOf(lecture.scenes[0]).scenario).toMatchObject({ mu0: 3, phi: "log(mu/(x*s))" });
  });

  it("comes back from its file and from its link, whatever the captions hold", () => {
    const pieces = ["## ", "# ", "\n", "\n\n", "```", "~~~", "\\", "word", " ", "$x$", "<b>", "---", "é😀", "%", "&"];
    const text = fc.string({ unit: fc.constantFrom(...pieces, "[a](#mu0=9&v=1)"), maxLength: 12 }).map((t) => t.trim());
    const title = fc.string({ unit: fc.constantFrom("a", " ", "#", "*", "é"), maxLength: 6 }).map((t) => t.trim());
    const scene = fc.record({ title, link: fc.constant("#lp=max%20u;u%3C=1&v=1"), caption: text });
    const lectures = fc.record({ title, preface: text, scenes: fc.array(scene, { minLength: 1, maxLength: 4 }) });
    const property = fc.property(lectures, (lecture) => {
      expect(readLecture(writeLecture(lecture, "https://example.org/a(b)/"))).toEqual(lecture);
      const link = writeLink(DEFAULT_SCENARIO, DEFAULT_VIEW, { lecture: writeLecture(lecture) });
      expect(unpack(readLink(link).lecture).lecture).toEqual(lecture);
    });
    fc.assert(property, { seed: 14, numRuns: 150 });
  });

  it("names each broken scene, and opens on the first sound one", () => {
    const text =
      "## Cut\n[Open](#mu0=3&sig)\n## Bare\nWords\n## Good\n[Open](#v=1)\n## Bad\n[Open](#lp=max u;u<=*&v=1)";
    const { index, faults } = unpack(opened(text).lecture);
    expect(index).toBe(2);
    expect(faults.join("\n")).toMatch(
      /^Scene 1, “Cut”.*cut off.*\nScene 2, “Bare”.*no link.*\nScene 4, “Bad”.*Line 2.*$/,
    );
  });

  it("holds 100 scenes and 500 kB, and no more", () => {
    expect(readLecture(scenes(100)).scenes).toHaveLength(100);
    expect(() => readLecture(scenes(101))).toThrow(/at most 100 scenes.*101/);
    expect(() => readLecture(`${scenes(1)} ${"word ".repeat(1e5)}`)).toThrow(/500 kB/);
  });

  it("is not taken for a problem with comments", () => {
    expect(opened("## Homework\n# from http://127.0.0.1:4280/#mu0=2&v=1\nmax u\nu <= 1").lecture).toBeUndefined();
  });
});

describe("a lecture's link", () => {
  it.each(samples)("opens as it always has: $about", ({ link, title, count, index, scenario }) => {
    const page = readLink(link);
    expect(page.notes).toEqual([]);
    expect(unpack(page.lecture)).toMatchObject({ lecture: { title }, index, faults: [] });
    if (count) expect(unpack(page.lecture).lecture.scenes).toHaveLength(count);
    expect(sceneToSolve(page).scenario).toMatchObject(scenario);
  });

  it.each([
    ["#lesson=constructor&v=1", /no lesson “constructor”/],
    ["#lesson=start&scene=99&v=1", /no scene 99/],
    ["#lesson=start&scene=0&v=1", /scene must be/],
    ["#lecture=hello&v=1", /no scenes/],
  ])("says what is wrong with %s", (link, cause) => {
    expect(() => unpack(readLink(link).lecture)).toThrow(cause);
  });

  it("gives the command the scene that is asked for, and says so", () => {
    expect(sceneToSolve(opened(scenes(3)), "2")).toMatchObject({
      scenario: { mu0: 2 },
      notes: [expect.stringMatching(/^Scene 2, “S1”, of 3/)],
    });
    expect(() => sceneToSolve(readLink("#v=1"), "2")).toThrow(/goes with a lecture/);
  });
});

describe("a caption", () => {
  const flat = (tokens) =>
    tokens
      .filter(({ type }) => type !== "space")
      .map(({ type, text, tokens, items, display, punctuation = "" }) => {
        const inner = items?.map((item) => flat(item.tokens)).join() ?? (tokens ? flat(tokens) : text);
        return /text|escape|link/.test(type) ? inner : `${display ? "display" : type}(${inner})${punctuation}`;
      })
      .join("");

  it.each([
    ["*a* **b** _c_ ***d***", "em(a) strong(b) em(c) em(strong(d))"],
    ["**see $x_i * s_i$** and `a*b*`", "strong(see formula(x_i * s_i)) and codespan(a*b*)"],
    ["x*s + 2*u and snake_case_name", "x*s + 2*u and snake_case_name"],
    ["*so x*s is $x^*$, too*", "em(so x*s is formula(x^*), too)"],
    ["costs $5 or $6, \\$x\\$, `$…$`, ~5 or ~6", "costs $5 or $6, $x$, codespan($…$), ~5 or ~6"],
    ["$$a$$ <b>[b](javascript:alert(1))</b>", "display(a) <b>b</b>"],
  ])("reads %s", (text, spans) => expect(flat(lexLine(text))).toBe(spans));

  it.each([
    ["a\nb\n\nc\n- d\n  e\n- f", "paragraph(a\nb)paragraph(c)list(d\ne,f)"],
    ["```\n- x + y <= 1\n+ 2*x*y\n>= 3\n```", "code(- x + y <= 1\n+ 2*x*y\n>= 3)"],
    ["<div>\n*a* &lt;\n</div>", "paragraph(<div>\nem(a) &lt;\n</div>)"],
    [">= 3\n\n[1]: Dikin", "paragraph(>= 3)paragraph([1]: Dikin)"],
  ])("has the blocks of %j", (text, blocks) => expect(flat(lexProse(text))).toBe(blocks));

  it("keeps what is nested too deeply to read", () => expect(flat(lexProse(`${">".repeat(9000)}a`))).toContain("a"));

  it("has no labels or answers in its code", () => {
    const code = "```\n**Last step:** 2\n- [x] a\n```";
    expect(readScript(`**Predict:** A\n${code}`)).toMatchObject({
      question: `A\n${code}`,
      answers: [],
      lastStep: null,
    });
    expect(withLastStep(`${code}\n\n**Last step:** 3`, 4)).toBe(`${code}\n\n**Last step:** 4`);
  });

  it("is shown as typed past 200 formulas or 10,000 characters, and still has all its parts", () => {
    expect(readScript("$x$ ".repeat(200))).toMatchObject({ plain: false, mistakes: [] });
    expect(readScript("a".repeat(10_000)).plain).toBe(false);
    for (const text of ["$x$ ".repeat(201).trim(), "a".repeat(10_001)]) {
      const mistakes = [expect.stringContaining("10,000 characters or 200 formulas")];
      expect(readScript(`${text}\n**Last step:** 3`)).toMatchObject({ plain: true, text, lastStep: 3, mistakes });
    }
  });

  it("is parted at its labels, and a mistake in one is told", () => {
    const caption = "A\n\n**Predict:** B\n- [ ] c\n- [x] d\n**Try**: E\n**Done when:** `sgima < 1`\n**Seen:** F";
    expect(readScript(`${caption}\n**Last step:** 3`)).toEqual({
      ...{ text: "A", plain: false, question: "B", task: "E", seen: "F", doneWhen: [], lastStep: 3 },
      answers: [
        { text: "c", right: false },
        { text: "d", right: true },
      ],
      mistakes: [expect.stringContaining("“sgima” is no key")],
    });
  });

  it.each([
    ["`sigma <= 0.3` and `step = last`", true],
    ["sigma < 0.3", false],
    ["layers has path", true],
    ["layers has dikin", false],
    ["phi = x - mu / s", true],
    ["phi = x − μ/s", true],
    ["phi = (xs - mu)/s", true],
    ["phi = mu/s - x", false],
    ["phi != -μ/s + x", false],
    ["phi = x -", false],
    ["lp = maximise 3v + 2u; u - 2v >= -8; 2u + 6v ≤ 44; 2u + v <= 19; u - v <= 5; u, v >= 0", true],
    ["lp = max 2u + 3v; -u + 2v <= 8; u + 3v <= 23; 2u + v <= 19; u - v <= 5; u, v >= 0", false],
    ["wall5 beyond u >= 1", true],
    ["wall9 beyond u >= 1", false],
    ["optimum > 29", false],
    ["optimum = 29 and side != dual", true],
  ])("notices whether %s", (text, expected) => {
    const moment = { solution: solveLink("#phi=x-mu/s&v=1"), view: { ...DEFAULT_VIEW, step: 40 }, lastStep: 17 };
    expect(holds(readCondition(text), moment)).toBe(expected);
  });

  it("can do a task whose condition names the values", () => {
    const way = (text) => wayToMeet(readCondition(text), { ...DEFAULT_SCENARIO, ...DEFAULT_VIEW, layers: ["path"] });
    expect(way("sigma <= 0.2 and layers has dikin")).toEqual([{ sigma: 0.2 }, { layers: ["path", "dikin"] }]);
    expect(way("optimum > 29")).toBeNull();
  });
});
