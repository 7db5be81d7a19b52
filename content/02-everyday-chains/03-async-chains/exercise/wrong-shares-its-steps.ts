const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

const steps: (() => Promise<string | void>)[] = [];

class TaskQueue {
  add(task: () => Promise<string>): this {
    steps.push(task);
    return this;
  }
  wait(ms: number): this {
    steps.push(() => pause(ms));
    return this;
  }
  async run(): Promise<string[]> {
    const results: string[] = [];
    for (const step of steps.splice(0)) {
      const result = await step();
      if (typeof result === "string") results.push(result);
    }
    return results;
  }
}
