const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

class TaskQueue {
  #steps: (() => Promise<string | void>)[] = [];

  add(task: () => Promise<string>): this {
    this.#steps.push(task);
    return this;
  }
  wait(ms: number): this {
    this.#steps.push(() => pause(ms));
    return this;
  }
  async run(): Promise<string[]> {
    const results: string[] = [];
    for (const step of this.#steps) {
      const result = await step().catch((error) => {
        throw new Error(`A step failed: ${error}`);
      });
      if (typeof result === "string") results.push(result);
    }
    return results;
  }
}
