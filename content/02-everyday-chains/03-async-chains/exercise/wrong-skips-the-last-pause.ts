const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

class TaskQueue {
  #steps: { delay: number; task: () => Promise<string> }[] = [];
  #delay = 0;

  add(task: () => Promise<string>): this {
    this.#steps.push({ delay: this.#delay, task });
    this.#delay = 0;
    return this;
  }
  wait(ms: number): this {
    this.#delay = ms;
    return this;
  }
  async run(): Promise<string[]> {
    const results: string[] = [];
    for (const { delay, task } of this.#steps) {
      await pause(delay);
      results.push(await task());
    }
    return results;
  }
}
