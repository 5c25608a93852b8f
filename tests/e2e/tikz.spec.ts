import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, hexagon, test } from "./app";

const TITLE = encodeURIComponent("50% of $x_1 \\input{a}");
const DOCUMENT = String.raw`\documentclass{article}\usepackage{tikz}\pagestyle{empty}\begin{document}
\noindent\resizebox{\linewidth}{!}{\input{figure0}}\par\noindent\resizebox{\linewidth}{!}{\input{figure1}}\end{document}`;

async function exported(app, page, name) {
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button(name).click()]);
  return readFileSync(await download.path(), "utf8");
}

test("a figure as TikZ is the SVG's drawing, with the key of its traces and neighbourhood", async ({
  app,
  page,
}, info) => {
  await app.open(hexagon(`steps=wide&layers=path,neighbourhood,dikin&title=${TITLE}`));
  await app.set("View", "Pin these runs");
  const svg = await exported(app, page, "Feasible region as SVG");
  const figures = [];
  for (const name of ["Feasible region", "All contour panels"])
    figures.push(await exported(app, page, `${name} as TikZ`));
  const [tikz] = figures;
  for (const file of [svg, tikz]) {
    expect(file).toMatch(/[>{]Faint: /);
    expect(file).toMatch(/[>{]neighbourhood/);
  }
  expect(tikz.match(/^\\node/gm)).toHaveLength(svg.match(/<text/g).length);
  expect(tikz).not.toMatch(/U\+|NaN|\\input\{a|50%/);

  // The hexagon is 8 by 6, with its highest corner halfway across.
  const hexagonIn = [...tikz.matchAll(/^\\path\[fill=np\d+\] ((?:\(\S+\) -- ){6}cycle)/gm)][0][1];
  const corners = [...hexagonIn.matchAll(/\((\S+),(\S+)\)/g)].map(([, x, y]) => [Number(x), Number(y)]);
  const [left, bottom] = [Math.min(...corners.map(([x]) => x)), Math.max(...corners.map(([, y]) => y))];
  const unit = (Math.max(...corners.map(([x]) => x)) - left) / 8;
  const found = corners.map(([x, y]) => [x - left, bottom - y].map((value) => (value / unit).toFixed(1)).join());
  expect(found.sort()).toEqual(["0.0,0.0", "0.0,4.0", "4.0,6.0", "5.0,0.0", "7.0,5.0", "8.0,3.0"]);

  if (spawnSync("kpsewhich", ["tikz.sty"]).status !== 0) return;
  const cwd = info.outputPath();
  mkdirSync(cwd, { recursive: true });
  figures.forEach((figure, k) => writeFileSync(`${cwd}/figure${k}.tex`, figure));
  writeFileSync(`${cwd}/notes.tex`, DOCUMENT);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "notes.tex"], {
    cwd,
  });
  expect(status, String(stdout)).toBe(0);
});
