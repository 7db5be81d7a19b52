import { expect } from "@playwright/test";
import lz from "lz-string";

export const codeLink = (code) => `/play/#code/${lz.compressToEncodedURIComponent(code)}`;

/** A page's workbench, as a reader uses it. */
export class Workbench {
  constructor(page) {
    this.page = page;
    this.root = page.getByTestId("workbench");
    this.editor = this.root.locator(".monaco-editor").first();
    this.lines = this.editor.locator(".view-lines").first();
    this.output = this.root.getByTestId("console-entry");
    this.notices = this.root.getByTestId("notice");
  }

  button = (name) => this.page.getByRole("button", { name, exact: true }).first();
  link = (name) => this.root.locator(`[data-testid="link"][data-name="${name}"]`);
  ready = () => expect(this.root).toHaveAttribute("data-state", "ready");

  async goto(url) {
    await this.page.goto(url);
    await this.ready();
  }

  open = (code) => this.goto(codeLink(code));

  /** Replaces the whole text as a paste would, so that nothing is indented or closed for us. */
  async replaceText(text) {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, text);
  }

  async typeAtEnd(text) {
    await this.editor.click();
    await this.page.keyboard.press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
  }

  async run() {
    const before = await this.root.getAttribute("data-runs");
    await this.button("Run").click();
    await expect(this.root).not.toHaveAttribute("data-runs", before);
    // An automatic run may have been the one that was counted.
    await this.ready();
    return this.output.allTextContents();
  }

  async shareUrl() {
    await this.button("Share").click();
    const url = await this.page.getByTestId("share-url").inputValue();
    await this.page.keyboard.press("Escape");
    return url;
  }

  /** Monaco draws spaces as no-break spaces, and only the lines in view. */
  expectCode = (part) =>
    expect.poll(async () => (await this.lines.innerText()).replaceAll("\u00a0", " ")).toContain(part);
}
