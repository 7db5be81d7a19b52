import type { Page } from "@playwright/test";
import { shareFragment } from "@/lib/page/share/write-link";

/** Five lines a chain. The last line has an error that names the type of its last link. */
export function sampleFile(lines: number): string {
  const chain = (_: unknown, n: number): string =>
    `const sizes${n} = ["ab", "c", "${n}"]\n  .map((text) => ({ size: text.length }))\n  .filter((row) => row.size > 1)\n  .map((row) => row.size.toFixed())\n  .join();`;
  return [
    "class Slot<T> { value?: T; fill<const U>(value: U) { const next = new Slot<U>(); next.value = value; return next; } }",
    ...Array.from({ length: lines / 5 }, chain),
    'const slot: Slot<0> = new Slot<0>().fill("a").fill(1)',
  ].join("\n");
}

export interface Side {
  url(code: string): string;
  /** An expression whose text names the last link's type, once the page shows it. */
  answer: string;
}

const lastOf = (selector: string): string => `[...document.querySelectorAll('${selector}')].at(-1)`;

export const OURS: Side = {
  url: (code) => `/play/${shareFragment({ code })}`,
  answer: `document.querySelector(".view-line") && ${lastOf('[data-name="fill"][data-type]')}?.dataset.type`,
};

/** The last link's value holds the number that its type names. */
export const OUR_VALUE = `${lastOf('[data-name="fill"] [data-testid="link-value"]')}?.textContent.replace(/^.*?(\\d+)\\D*$/s, "Slot<$1>")`;

export const OUR_ERROR = `${lastOf('[data-testid="problem"]')}?.textContent`;

export const STOCK: Side = {
  url: (code) => `/stock/#${encodeURIComponent(code)}`,
  answer: "window.monaco?.editor?.getModelMarkers({}).map((marker) => marker.message).join()",
};

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The page's clock at the first frame in which `answer` names the type. */
export async function shownAt(page: Page, answer: string, type: string): Promise<number> {
  const time = await page.waitForFunction(
    `(${answer})?.includes("${type}") && performance.now()`,
    undefined,
    { timeout: 60_000 },
  );
  return (await time.jsonValue()) as number;
}

export async function putCursorInLastLink(page: Page): Promise<void> {
  await page.locator(".monaco-editor").first().click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ArrowLeft");
  await page.evaluate("addEventListener('keydown', (event) => (window.pressedAt = event.timeStamp), true)");
}

/** Types five digits, and gives the median time from a key to each of the answers. */
export async function keystrokeDelays(page: Page, answers: string[]): Promise<number[]> {
  const delays: number[][] = answers.map(() => []);
  for (let literal = "12"; literal.length <= 6; literal += "2") {
    const shown = Promise.all(answers.map((answer) => shownAt(page, answer, `Slot<${literal}>`)));
    await page.keyboard.press("2");
    const times = await shown;
    const pressedAt = await page.evaluate<number>("pressedAt");
    times.forEach((time, index) => delays[index].push(time - pressedAt));
    // Each key finds the page at rest.
    await page.waitForFunction(`!document.querySelector('[data-state="busy"]')`);
  }
  return delays.map(median);
}
