/** Milliseconds from the click on the tab to the default experiment's first points, and to its sentence. */
export function experimentTimes(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        let first;
        const from = performance.now();
        new MutationObserver(() => {
          if (document.querySelector(".run-marks[d^=M]")) first ??= performance.now() - from;
          if (document.querySelector(".finding[data-term=growth]")) resolve({ first, whole: performance.now() - from });
        }).observe(document.querySelector(".workspace"), { childList: true, subtree: true, attributes: true });
        document.querySelector("[role=tab][data-term=experiments]").click();
      }),
  );
}
