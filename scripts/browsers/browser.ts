/** One window of a browser that Playwright cannot drive. */
export interface Browser {
  version: string;
  goto(url: string): Promise<void>;
  /** Gives the value of an expression in the page. It is text because tsx adds its own helpers to a function. */
  evaluate<Value>(expression: string): Promise<Value>;
  click(selector: string): Promise<void>;
  type(text: string): Promise<void>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1440, height: 900 };
