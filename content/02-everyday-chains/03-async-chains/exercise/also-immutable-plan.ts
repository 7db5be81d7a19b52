export class TaskQueue {
  constructor(readonly run: () => Promise<string[]> = async () => []) {}

  add(task: () => Promise<string>): TaskQueue {
    return new TaskQueue(() => this.run().then(async (results) => [...results, await task()]));
  }
  wait(ms: number): TaskQueue {
    return new TaskQueue(() => this.run().then((results) => new Promise((wake) => setTimeout(wake, ms, results))));
  }
}
