import { behaviour, expect, expectType, mustNotCompile, types } from "chainlens/checks";
import { TaskQueue } from "./solution";

const pause = (ms: number) => new Promise<void>((wake) => setTimeout(wake, ms));

/** A task that records when it starts and ends. */
const logged = (log: string[], name: string, ms = 0) => async () => {
  log.push(`${name} starts`);
  await pause(ms);
  log.push(`${name} ends`);
  return name;
};

types("add and wait return the queue, and run returns a promise of strings", () => {
  expectType<TaskQueue>(new TaskQueue().add(async () => "boil"));
  expectType<TaskQueue>(new TaskQueue().wait(10));
  expectType<Promise<string[]>>(new TaskQueue().run());
});

types("add takes a function that promises a string, and wait takes a number", () => {
  new TaskQueue().add(async () => "boil");
  mustNotCompile(() => new TaskQueue().add(async () => 100));
  mustNotCompile(() => new TaskQueue().add(Promise.resolve("boil")));
  mustNotCompile(() => new TaskQueue().wait("10"));
});

behaviour("run gives every task's result, and none for a pause", async () => {
  const results = await new TaskQueue().add(async () => "boil").wait(1).add(async () => "").add(async () => "pour").run();
  expect(results, "the results").toEqual(["boil", "", "pour"]);
  expect(await new TaskQueue().run(), "the results of an empty queue").toEqual([]);
});

behaviour("Each task starts after the one before has finished", async () => {
  const log: string[] = [];
  await new TaskQueue().add(logged(log, "boil", 20)).add(logged(log, "pour")).run();
  expect(log, "the order of events").toEqual(["boil starts", "boil ends", "pour starts", "pour ends"]);
});

behaviour("No task starts before run", async () => {
  const log: string[] = [];
  const queue = new TaskQueue().add(logged(log, "boil")).wait(0).add(logged(log, "pour"));
  await pause(20);
  expect(log, "the events before run()").toEqual([]);
  expect(await queue.run(), "the results").toEqual(["boil", "pour"]);
});

behaviour("A task that is added twice runs twice", async () => {
  const stir = async () => "stir";
  expect(await new TaskQueue().add(stir).add(stir).run(), "the results").toEqual(["stir", "stir"]);
});

behaviour("Each queue has its own steps", async () => {
  const first = new TaskQueue().add(async () => "boil");
  const second = new TaskQueue().add(async () => "pour");
  expect(await first.run(), "the results of the first of two queues").toEqual(["boil"]);
  expect(await second.run(), "the results of the second of two queues").toEqual(["pour"]);
});

behaviour("wait pauses at its place in the queue", async () => {
  const times: number[] = [];
  const stamp = async () => String(times.push(performance.now()));
  const queue = new TaskQueue().add(stamp).wait(60).add(stamp);
  // A pause that began when it was queued has run out by now.
  await pause(70);
  await queue.run();
  const gap = times[1] - times[0];
  expect(gap >= 50 ? "about 60 ms or more" : `${Math.round(gap)} ms`, "the gap left by wait(60)").toBe("about 60 ms or more");
});

behaviour("Every pause counts, also at the start and at the end", async () => {
  const start = performance.now();
  await new TaskQueue().wait(40).wait(40).add(async () => "boil").wait(40).run();
  const time = performance.now() - start;
  expect(time >= 105 ? "about 120 ms or more" : `${Math.round(time)} ms`, "the time for three calls of wait(40)").toBe("about 120 ms or more");
});

behaviour("run rejects with the task's own error", async () => {
  const error = new Error("No water");
  const found = await new TaskQueue().add(() => Promise.reject(error)).run().catch((reason: unknown) => reason);
  expect(found, "the error from run()").toBe(error);
});

behaviour("A failed task rejects run and stops the queue", async () => {
  const log: string[] = [];
  const queue = new TaskQueue()
    .wait(10)
    .add(() => Promise.reject(new Error("No water")))
    .add(logged(log, "pour"));
  await expect(() => queue.run(), "run()").toReject("No water");
  await pause(20);
  expect(log, "the events after the failure").toEqual([]);
});
