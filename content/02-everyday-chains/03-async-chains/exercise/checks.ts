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

types("add and wait give the queue, and run gives a promise of strings", () => {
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
  const queue = new TaskQueue().add(logged(log, "boil"));
  await pause(20);
  expect(log, "the events before run()").toEqual([]);
  expect(await queue.run(), "the results").toEqual(["boil"]);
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
