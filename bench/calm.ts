// How much Solve asks a first visitor to take in.
import type { Page } from "@playwright/test";
import { withApp } from "./app.ts";

/** Text that is drawn on a canvas is in no element, so each canvas notes what it holds. */
const NOTE_CANVAS_TEXT = `{
  const context = CanvasRenderingContext2D.prototype;
  const { fillText, clearRect } = context;
  const width = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, "width");
  context.fillText = function (text, ...place) {
    (this.canvas.texts ??= new Set()).add(text);
    fillText.call(this, text, ...place);
  };
  context.clearRect = function (...area) {
    this.canvas.texts?.clear();
    clearRect.apply(this, area);
  };
  Object.defineProperty(HTMLCanvasElement.prototype, "width", {
    ...width,
    set(value) {
      this.texts?.clear();
      width.set.call(this, value);
    },
  });
}`;

/** A slider and its box are two controls, and so are two radio buttons. A word has two letters or more. */
const READ_SCREEN = `(async () => {
  const inView = await new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      observer.disconnect();
      resolve(entries.filter(({ intersectionRect: { width, height } }) => width > 1 && height > 1));
    });
    document.querySelectorAll("body *").forEach((element) => observer.observe(element));
  });
  // A radio button may be transparent, over the label that stands for it.
  const shown = inView
    .map(({ target }) => target)
    .filter((element) => element.checkVisibility({ visibilityProperty: true, opacityProperty: element.type !== "radio" }));
  const textsOf = (element) => {
    if (element.matches("canvas")) return [...(element.texts ?? [])];
    if (element.matches("select")) return [element.selectedOptions[0].text];
    return [...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data);
  };
  return {
    controls: shown.filter((element) => element.matches("a[href], button, input, select, textarea, summary, [role=slider]")).length,
    words: shown.flatMap(textsOf).join(" ").match(/\\p{L}[\\p{L}’]+/gu).length,
  };
})()`;

/** Long enough for the panels, which load last, to be drawn. */
const SETTLE_MS = 3000;

export async function countOnSolve(page: Page, address: string): Promise<void> {
  const count = async (when: string): Promise<void> => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    const { controls, words } = (await page.evaluate(READ_SCREEN)) as { controls: number; words: number };
    console.log(`${when}: ${controls} controls and ${words} words.`);
  };
  await page.addInitScript(NOTE_CANVAS_TEXT);
  await page.goto(address, { waitUntil: "networkidle" });
  await count("Before Run");
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await page.getByRole("status").filter({ hasText: /^Done/ }).waitFor();
  await count("After a run of Example 1");
}

/** The controls and words that are in view on a first visit at 1280×720. */
export const calm = (): Promise<void> => withApp(countOnSolve);
