import { BENCHMARK_COLUMNS, markdownTable } from "../src/run/benchmark-report.ts";
import { withApp } from "./app.ts";

/** One training iteration on each backend, from the app's own benchmark page. */
export async function iteration(): Promise<void> {
  await withApp(async (page, address) => {
    await page.goto(`${address}#screen=benchmark`);
    await page.getByRole("button", { name: "Measure" }).click();
    console.log(await page.getByTestId("adapter").innerText());
    await page.getByRole("button", { name: "Measure" }).waitFor();
    for (const fault of await page.getByRole("alert").allInnerTexts()) throw new Error(fault);
    const rows = await Promise.all(
      (await page.locator("tbody tr").all()).map((row) => row.locator("td").allInnerTexts()),
    );
    console.log("Each cell: the time of an iteration and, on a GPU, its dispatches and peak memory.\n");
    console.log(markdownTable(BENCHMARK_COLUMNS, rows));
  });
}
