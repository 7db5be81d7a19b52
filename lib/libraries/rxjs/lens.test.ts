import { expect, test } from "vitest";
import { printedByNode } from "@/lib/node/testing/plain-node";
import { watchChains } from "@/lib/libraries/testing/watch-chains";

test("a subject's new value is a mutation, and subscribing is not", async () => {
  const source = `import { BehaviorSubject, Observable, map } from "rxjs";
    let calls = 0;
    const count = new BehaviorSubject(1);
    count.pipe(map((n) => n * 2)).subscribe((n) => console.log(n));
    count.next(2);
    new Observable((subscriber) => void calls++).pipe(map(String)).subscribe();
    class Store extends BehaviorSubject { label = "mine"; }
    console.log(new Store({ get n() { return ++calls; } }).asObservable().pipe().source.label, calls);`;
  const { samples, texts, mutations, output } = await watchChains(source);
  expect(output).toBe(printedByNode(source));
  expect(mutations).toEqual(["BehaviorSubject holding 2"]);
  expect(texts).toContain("Subscription, open");
  expect(texts.join()).not.toMatch(/SafeSubscriber|AnonymousSubject/);
  expect(texts.some((text) => text.startsWith("Store {"))).toBe(true);
  const passed = Object.values(samples[1].activity).map(({ passage }) =>
    passage?.signals.map(({ value }) => value?.text),
  );
  expect(passed).toContainEqual(["2", "4"]);
});

test("the sub-paths load, and ajax says that there is no network", async () => {
  const { output } = await watchChains(`import { TestScheduler } from "rxjs/testing";
    import { fromFetch } from "rxjs/fetch";
    import { ajax } from "rxjs/ajax";
    new TestScheduler((actual) => console.log(actual.length))
      .run(({ cold, expectObservable }) => expectObservable(cold("a-b|")).toBe("a-b|"));
    ajax.getJSON("/pets").subscribe({ error: (error) => console.log(error.message) });
    fromFetch("data:,hi", { selector: (response) => response.text() }).subscribe(console.log);`);
  expect(output).toMatch(/^3\nThe sandbox has no network, so ajax .*\nhi$/);
});

test("a ReplaySubject holds only what it would still send", async () => {
  const { texts, output } = await watchChains(`import { ReplaySubject } from "rxjs";
    const brief = new ReplaySubject(5, 5), lasting = new ReplaySubject(5, 60000);
    let reads = 0;
    const clocked = new ReplaySubject(5, 5, { now: () => ++reads });
    for (const subject of [brief, lasting, clocked]) subject.next("old");
    await new Promise((done) => setTimeout(done, 20));
    const before = reads;
    [brief].at(0); [lasting].at(0); [clocked].at(0);
    console.log(reads - before);`);
  expect(texts.filter((text) => text.startsWith("ReplaySubject")).slice(-3)).toEqual([
    "ReplaySubject holding []",
    "ReplaySubject holding [ 'old' ]",
    "ReplaySubject",
  ]);
  expect(output).toBe("0");
});
