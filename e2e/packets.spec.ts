import {
  button,
  chooseSolver,
  done,
  expect,
  exported,
  openExport,
  pathsFigure,
  solverOption,
  status,
  test,
} from "./app.ts";

test("packets are one choice away, and step, export, give paths, pin and reopen @slow", async ({ page }) => {
  await page.goto("/#example=soliton");
  await expect(solverOption(page, "gated network")).toHaveJSProperty("selected", true);
  await chooseSolver(page, "wave packets");
  await expect(page.getByRole("textbox", { name: "Tolerance" })).toBeVisible();
  await expect(page.getByText(/^(Preset|Iterations|Scheme)/)).toHaveCount(0);
  await button(page, "Step").click();
  await expect(status(page)).toHaveText(/^Paused at step 1 of .*Backwave’s.*CPU/);
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("heading", { name: /^Trustworthy/ })).toBeVisible();

  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0, .*With all the terms/);
  await button(page, "Enlarge Paths").click();
  await button(page, "Follow paths").click();
  await expect(page.getByRole("dialog")).toContainText("Over 60 paths");
  await page.keyboard.press("Escape");

  await openExport(page);
  const file = await exported(page, /Results.*JSON/);
  expect(JSON.parse(file).experiment).toMatchObject({ method: "gauss-newton", network: "packets" });
  await page.keyboard.press("Escape");
  await button(page, "Pin").click();
  await expect(button(page, "Unpin")).toBeVisible();
  await expect(page).toHaveURL(/network=packets/);
  const link = page.url();
  await page.goto("/#screen=compare&study=pins");
  await expect(page.locator(".subject")).toContainText("Backwave’s wave packets");
  await expect(page.getByRole("region", { name: "Runs", exact: true })).toContainText("CPU");

  await page.goto("about:blank");
  await page.goto(link);
  await expect(solverOption(page, "wave packets")).toHaveJSProperty("selected", true);
  await page.goto("about:blank");
  await page.goto("/#example=kink");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "run.json", mimeType: "application/json", buffer: file });
  await expect(status(page)).toHaveText(/^Done.*Backwave’s.*CPU/);
});

test("a solver that cannot take the problem says why, and a long run offers the exact fit @slow", async ({
  page,
}) => {
  await page.goto("/#dimension=5&terminal=exp(-sum(x^2)/40)&v=2");
  await expect(solverOption(page, "wave packets")).toHaveJSProperty("disabled", true);
  await expect(solverOption(page, "wave packets")).toHaveText(/more than two directions/);
  await page.goto("/#example=free-packet&method=adam&iterations=100000&v=2");
  await button(page, "Use the exact fit").click();
  await expect(solverOption(page, "Exact fit")).toHaveJSProperty("selected", true);
  await done(page);
});
