import AxeBuilder from "@axe-core/playwright";
import { button, done, expect, openExport, screen, test } from "./app.ts";

/** The dark scheme changes only colours, so the other rules would repeat what they found in the light one. */
const RULES = { light: {}, dark: { runOnly: ["color-contrast", "link-in-text-block"] } };

async function expectAccessibleIn(colorScheme, page, place) {
  // The page has no frames, so axe need not open another to gather its results.
  const { violations } = await new AxeBuilder({ page })
    .options({ ...RULES[colorScheme], resultTypes: ["violations"] })
    .setLegacyMode()
    .analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(
    serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${place}: ${id} at ${html.slice(0, 120)}`)),
  ).toEqual([]);
  for (const plot of await page.locator(".plot").all())
    await expect(plot).toHaveAccessibleName(/\w+ \w+ \w+/);
}

for (const colorScheme of ["light", "dark"]) {
  const expectAccessible = (page, place) => expectAccessibleIn(colorScheme, page, place);

  test(`axe finds no serious fault on any screen in ${colorScheme} @slow`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.goto("/#example=forced-48d&steps=2&iterations=2&fitIterations=2&colour=red&autorun=1");
    await done(page);
    await button(page, "Pin").click();
    for (const summary of await page.locator("summary").all()) await summary.click();
    await expectAccessible(page, "Solve");
    for (const dialog of ["Gallery", "Saved", "Export", "Share", "Follow paths"]) {
      if (dialog === "Follow paths") await button(page, "Enlarge Paths").click();
      await (dialog === "Export" ? openExport(page) : button(page, dialog).click());
      await expect(page.getByRole("dialog")).not.toContainText("Following");
      await expectAccessible(page, dialog);
      await page.keyboard.press("Escape");
      await expect(button(page, dialog === "Export" ? "More" : dialog)).toBeFocused();
    }
    await button(page, "Edit").click();
    await page.getByRole("textbox", { name: "Driver" }).fill("1/2u");
    await expectAccessible(page, "the editor");
    await screen(page, "Compare").click();
    for (const view of [
      "screen=compare&steps=1&fitIterations=10&batch=8&v=3",
      "screen=compare&study=sweep",
      "screen=compare&study=pins",
      "screen=compare&study=tables",
      "screen=benchmark",
      "embed=1",
      ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13].map((n) => `lesson=${n}`),
    ]) {
      await page.goto(`/#${view}`);
      await expect(page.locator("main :is(.main-svg, table)").first()).toBeVisible();
      await expectAccessible(page, view);
    }
  });
}
