const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

class TaskQueue {
  #results: string[] = [];

  async add(task: () => Promise<string>): Promise<this> {
    this.#results.push(await task());
    return this;
  }
  async wait(ms: number): Promise<this> {
    await pause(ms);
    return this;
  }
  async run(): Promise<string[]> {
    return this.#results;
  }
}

const queue = new TaskQueue();
await queue.add(async () => "Pot warmed");
await queue.wait(30);
await queue.add(async () => "Tea poured");
const results = await queue.run();

console.log(results);
