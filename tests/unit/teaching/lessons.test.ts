import { describe, expect, it } from "vitest";
import { readLink } from "../../../src/scenario/link/link";
import { lastStepOf, notesOf } from "../../../src/solution/summary";
import { solve } from "../../../src/solution/solve";
import { holds, wayToMeet } from "../../../src/teaching/lecture/condition";
import { setupOf } from "../../../src/teaching/lecture/lecture";
import { readLecture } from "../../../src/teaching/lecture/markdown";
import { readScript } from "../../../src/teaching/lecture/script";
import { CLASS_PLAN, COURSE, LESSONS } from "../../../src/teaching/lessons";
import { CLAIMS } from "./lessonClaims";

/** The part of the page that has the control for a key, where its name differs. */
const CONTROLS = {
  ...Object.fromEntries(["family", "sizes", "against", "tune", "profile"].map((key) => [key, "inspector"])),
  ...{ step: "steps", pair: "pairs", wall2: "problem", method: "inspector" },
  ...{ side: "settings", steps: "settings", phi: "methods" },
};

const scenes = Object.entries(LESSONS).flatMap(([name, text]) =>
  readLecture(text).scenes.map((scene) => ({ name, ...scene, ...setupOf(scene), script: readScript(scene.caption) })),
);

describe.each(scenes)("in $name, the scene $title", ({ name, title, scenario, view, notes, script }) => {
  const after = (change) => solve({ ...scenario, ...change });

  it("shows what it says", () => {
    const shown = after({});
    const remarks = shown.analysis.diagnosis.status === "optimal" ? notesOf(shown) : [];
    expect([...notes, ...remarks, ...script.mistakes]).toEqual([]);
    expect(script.lastStep ?? 0).toBeLessThanOrEqual(lastStepOf(shown));
    CLAIMS[name][title](shown, after, view);
  });

  // The class plan leaves the asking to its lecturer.
  if (name === CLASS_PLAN) return;

  it("has a prediction, and a task that its controls can do and that is noticed", () => {
    const { answers, doneWhen, seen } = script;
    expect(answers.filter(({ right }) => right)).toHaveLength(1);
    expect(seen).not.toBe("");
    for (const { key } of doneWhen) expect(view.show).toContain(CONTROLS[key] ?? key);
    const isDone = (change, viewChange) => {
      const solution = after(change);
      return holds(doneWhen, { solution, view: { ...view, ...viewChange }, lastStep: lastStepOf(solution) });
    };
    expect(isDone()).toBe(false);
    const way = wayToMeet(doneWhen, { ...scenario, ...view }) ?? [{ lp: scenario.lp.replace("22", "28") }];
    expect(isDone(...way)).toBe(true);
    // Nothing else that the scene lets one change will do instead.
    const others = { theta: 0.77, sigma: 0.77, tau: 0.77, mu0: 77, gamma: 0.07, phi: "log(mu/(x*s))" };
    for (const [key, value] of Object.entries(others)) {
      if (view.show.includes(CONTROLS[key] ?? key)) expect(isDone({ [key]: value }), key).toBe(false);
    }
    const shown = { runs: after({}).runs.filter(({ method }) => !view.hide.includes(method)) };
    if (/let it finish|to its end/.test(script.task)) expect(isDone({}, { step: lastStepOf(shown) - 1 })).toBe(false);
  });
});

it.each([
  ["scene=4&start=path&mu0=7&sigma=1&schedule=fixed&hide=primal-affine,dual-affine&show=region,mu0", { mu0: 0.5 }],
  ["scene=6&start=4,0.5&mu0=10&sigma=0.8&hide=primal-affine,dual-affine&show=region,steps,sigma", { sigma: 0.15 }],
])("a link to Start here with a picture of its own, %s, has a task that its slider can do", (keys, change) => {
  const { scenario, view } = readLink(`#lesson=start&${keys}&v=1`);
  const { doneWhen } = scenes[Number(/scene=(\d+)/.exec(keys)[1]) - 1].script;
  const isDone = (solution) => holds(doneWhen, { solution, view, lastStep: lastStepOf(solution) });
  expect([isDone(solve(scenario)), isDone(solve({ ...scenario, ...change }))]).toEqual([false, true]);
});

describe("a task is judged by its meaning", () => {
  it.each([
    ["Drag wall 2", "lp", "u + 3v <= 22", "u + 3v <= 27.5", true],
    ["Drag wall 2", "lp", "u + 3v <= 22", "-2u - 6v >= -55", true],
    ["Drag wall 2", "lp", "u + 3v <= 22", "2u + 6v <= 54", false],
    ["Drag wall 2", "lp", "u + 3v <= 22", "u + 3v <= 21", false],
    ["Drag wall 2", "lp", "<= 19", "<= 21", false],
    ["Drag wall 2", "lp", "max 2u", "max 3u", false],
    ["Type", "phi", /.+/, "x - μ/s", true],
    ["Type", "phi", /.+/, "φ = (x s − mu)/s", true],
    ["Delete", "phi", "^2", "^1", true],
    ["Delete", "phi", "^2", "^0.5", false],
    ["Drag the triangle", "phi", /.+/, "mu/x - s", true],
  ])("%s: in %s, %s made %s", (task, key, from, to, expected) => {
    const { scenario, view, script } = scenes.find((scene) => scene.script.task.startsWith(task));
    const changed = scenario[key].replace(from, to);
    expect(changed).not.toBe(scenario[key]);
    const solution = solve({ ...scenario, [key]: changed });
    expect(holds(script.doneWhen, { solution, view, lastStep: lastStepOf(solution) })).toBe(expected);
  });
});

describe("a student who takes the lessons in order", () => {
  const taken = COURSE.flatMap((name) => scenes.filter((scene) => scene.name === name));

  it("reads Start here in six minutes at 200 words a minute, which leaves four for its tasks", () => {
    const said = taken
      .filter(({ name }) => name === "start")
      .flatMap(({ title, script }) => [
        title,
        script.text,
        script.question,
        script.task,
        script.seen,
        ...script.answers.map(({ text }) => text),
      ]);
    expect(said.join(" ").split(/\s+/).length).toBeLessThanOrEqual(1200);
  });

  it.each([
    ["μ", "The barrier", ["mu", "mu0", "contours", "sentence"]],
    ["push", "A start beside a wall", []],
    ["\\log", "The barrier", []],
    ["σ", "Lower μ, and step again", ["sigma", "sentence"]],
    ["affine", "Why g gives a tangent", ["methods"]],
    ["paper", "The same, in formulas", []],
    ["θ", "A share of Newton’s step", ["theta"]],
    ["τ", "Stopping before the wall", ["tau", "sentence"]],
    ["γ", "Long steps in a wide one", ["gamma"]],
  ])("first meets %s in the scene that introduces it", (word, introduction, parts) => {
    const meets = ({ caption, view }) => caption.includes(word) || parts.some((part) => view.show.includes(part));
    expect(taken.find(meets).title).toBe(introduction);
  });
});
