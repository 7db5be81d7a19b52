import { shareFragment } from "@/lib/page/share/write-link";
import type { Shared } from "@/lib/page/share/model";
import type { Browser } from "./browser";
import type { Printed } from "./compare-output";
import { waitFor } from "./wait";

const RUN_BUTTON = 'button[aria-keyshortcuts^="Control+Enter"]';

/** The playground in one page that is never reloaded, so that the compiler starts once. */
export class PlaygroundPage {
  #opened = 0;

  constructor(
    readonly browser: Browser,
    readonly site: string,
  ) {}

  async open(): Promise<void> {
    await this.browser.goto(`${this.site}play/${shareFragment({ code: "" })}`);
    await this.waitFor('[data-state="ready"]');
  }

  waitFor(selector: string): Promise<void> {
    return waitFor(selector, () =>
      this.browser.evaluate(`!!document.querySelector(${JSON.stringify(selector)})`),
    );
  }

  async press(name: string): Promise<void> {
    await this.#all("button", `one.textContent.trim() === ${JSON.stringify(name)} && !one.click()`);
  }

  textsOf(testId: string): Promise<string[]> {
    return this.#all(`[data-testid="${testId}"]`, "one.textContent");
  }

  /** Runs the code, and gives the text of each console entry. */
  async run(code: string, settings: Omit<Shared, "code"> = {}): Promise<string[]> {
    // The cursor alternates, so that the same code twice is still a change of address.
    const fragment = shareFragment({ ...settings, code, at: ++this.#opened % 2 });
    await this.browser.evaluate(`void (
      onhashchange = () => (document.body.dataset.opened = ${this.#opened}),
      location.hash = ${JSON.stringify(fragment)})`);
    await this.waitFor(`[data-opened="${this.#opened}"] [data-state="ready"]`);
    const [runs] = await this.#all<string>("[data-state][data-runs]", "one.dataset.runs");
    await this.browser.evaluate(`document.querySelector(${JSON.stringify(RUN_BUTTON)}).click()`);
    await this.waitFor(`[data-state="ready"][data-runs="${+runs + 1}"]`);
    return this.textsOf("console-entry");
  }

  /** Leaves out offers, which are about the text and not its run. */
  notices(): Promise<string[]> {
    return this.#all('[data-testid="notice"]:not([data-tone="offer"])', "one.textContent");
  }

  entries(): Promise<Printed[]> {
    return this.#all(
      '[data-testid="console-entry"]',
      `({
        level: one.parentElement.dataset.level,
        text: one.textContent,
        line: +one.parentElement.querySelector(".line-link")?.textContent.match(/\\d+/) || 0,
      })`,
    );
  }

  #all<Value>(selector: string, read: string): Promise<Value[]> {
    return this.browser.evaluate(
      `[...document.querySelectorAll(${JSON.stringify(selector)})].map((one) => ${read})`,
    );
  }
}
