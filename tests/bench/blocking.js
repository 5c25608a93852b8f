/** What a lecturer does with short steps on a solid, by name. Each action ends when the views are at rest. */
function actionsOn(page) {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const press = (slider, key) => page.getByRole("slider", { name: slider }).press(key);
  const choose = async (menu, name) => {
    await button(menu).click();
    await page.getByRole("group", { name: menu }).getByText(name).first().click();
  };
  const exported = async (name) => {
    await button("Export").click();
    const patience = { timeout: 120_000 };
    const refused = page.getByText(/the page’s limit is/).waitFor(patience);
    await Promise.all([Promise.race([page.waitForEvent("download", patience), refused]), button(name).click()]);
  };
  return {
    "short steps": () => page.getByRole("combobox", { name: "Rule" }).selectOption({ label: "Short steps" }),
    "μ₀": () => press(/^Starting barrier/, "ArrowLeft"),
    "a step": () => press(/^Step$/, "ArrowRight"),
    "the last step": () => press(/^Step$/, "End"),
    "the first step": () => press(/^Step$/, "Home"),
    orbiting: () => page.getByRole("application", { name: /^The solid/ }).press("ArrowLeft"),
    Rescaled: () => choose("View", "Rescaled"),
    "the whole region": () => choose("View", "Whole"),
    Products: () => page.getByRole("combobox", { name: "Chart" }).selectOption({ label: "Products" }),
    "all pairs": async () => {
      await page.getByRole("button", { name: /^Pair \d/ }).click();
      await page.getByRole("combobox", { name: "Pair" }).selectOption({ label: "all" });
      await page.keyboard.press("Escape");
    },
    "all pairs at the end": () => press(/^Step$/, "End"),
    "This step": () => page.getByRole("tab", { name: "This step" }).click(),
    Table: () => page.getByRole("tab", { name: "Table" }).click(),
    LaTeX: () => exported("Iterates as a LaTeX table"),
    CSV: () => exported("Iterates as CSV"),
  };
}

/** For each action, the processor time in milliseconds of the longest task on the page's thread, from the trace. */
export async function longestTasks(page) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"] });
  for (const [action, perform] of Object.entries(actionsOn(page))) {
    await page.evaluate((name) => console.timeStamp(`action ${name}`), action);
    await perform();
    await page.locator("main[aria-busy=false]").waitFor({ state: "attached", timeout: 120_000 });
    // Labels settle 400 ms after the picture.
    await page.waitForTimeout(700);
  }
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const marks = traceEvents.filter(({ name, args }) => name === "TimeStamp" && /^action /.test(args.data.message));
  const tasks = traceEvents.filter(
    ({ name, pid, tid }) => name === "RunTask" && pid === marks[0].pid && tid === marks[0].tid,
  );
  return marks.map((mark, k) => {
    const own = tasks.filter(({ ts }) => ts > mark.ts && !(ts > marks[k + 1]?.ts));
    const longest = own.reduce((most, { tdur = 0 }) => Math.max(most, tdur), 0);
    return { action: mark.args.data.message.replace("action ", ""), ms: Math.round(longest / 1000) };
  });
}
