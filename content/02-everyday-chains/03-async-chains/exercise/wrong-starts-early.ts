const pause = (ms: number) =>
  new Promise<void>((wake) => setTimeout(wake, ms));

class TaskQueue {
  #last = Promise.resolve<string[]>([]);

  add(task: () => Promise<string>): this {
    this.#last = this.#last.then(async (results) => [...results, await task()]);
    return this;
  }
  wait(ms: number): this {
    this.#last = this.#last.then((results) => pause(ms).then(() => results));
    return this;
  }
  run(): Promise<string[]> {
    return this.#last;
  }
}
