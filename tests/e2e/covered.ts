/**
 * Runs in the page, and describes whatever lies on the current step in the region's pictures, and each wall that lies
 * under the dial or the locator. It goes by the browser's own geometry, and knows nothing of how those were placed.
 */
export function findCovered() {
  const faults = new Set();
  const holds = ({ left, right, top, bottom }, { x, y }) => x > left && x < right && y > top && y < bottom;
  const middleOf = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x: x + width / 2, y: y + height / 2 };
  };
  const nameOf = (element) => element.closest("[class]").getAttribute("class");
  function pointsAlong(path) {
    const [length, toScreen] = [path.getTotalLength(), path.getScreenCTM()];
    const count = Math.min(150, Math.ceil(length / 6));
    return Array.from({ length: count && count + 1 }, (_, k) =>
      path.getPointAtLength((length * k) / count).matrixTransform(toScreen),
    );
  }
  function covers(drawing, point) {
    const box = drawing.getBoundingClientRect();
    const { x, y } = middleOf(drawing);
    return drawing.matches("circle") ? Math.hypot(point.x - x, point.y - y) < box.width / 2 : holds(box, point);
  }

  for (const plot of document.querySelectorAll(".region-panel svg.plot")) {
    const all = (selector) => [...plot.querySelectorAll(selector)];
    const picture = plot.querySelector(".navigable > .surface")?.getBoundingClientRect();
    if (!picture) continue;
    const inSight = (points) => points.filter((point) => holds(picture, point));
    const drawings = all(".dial, .locator .card");

    for (const run of all("[data-method]")) {
      const step = `the step of ${run.dataset.method}`;
      const markers = inSight([...run.querySelectorAll('.marks.current:not([d=""])')].map(middleOf));
      const points = [
        ...markers,
        ...inSight([...run.querySelectorAll("[data-step=current] path")].flatMap(pointsAlong)),
      ];
      for (const drawing of drawings)
        if (points.some((point) => covers(drawing, point))) faults.add(`${step} is under the ${nameOf(drawing)}`);
      // A pivot's marker holds its number, and is large enough to be seen round a label.
      for (const label of run.querySelector(".pivot") ? [] : all(".label:not([display=none])"))
        if (markers.some((point) => covers(label, point))) faults.add(`${step} is under “${label.textContent}”`);
      for (const { x, y } of [points[0], points[points.length >> 1], points.at(-1)].filter(Boolean)) {
        const top = document.elementFromPoint(x, y);
        if (top && !plot.contains(top) && !top.contains(plot)) faults.add(`${step} is under ${nameOf(top)}`);
      }
    }
    const walls = inSight(all("path.wall").flatMap(pointsAlong));
    for (const drawing of drawings)
      if (walls.some((point) => covers(drawing, point))) faults.add(`a wall is under the ${nameOf(drawing)}`);
  }
  return [...faults];
}
