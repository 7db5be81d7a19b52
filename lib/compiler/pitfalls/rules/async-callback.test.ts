import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix } = checksFor(
  "async-callback",
  "const ids = [1, 2]; const isFree = async (id: number) => id > 1; const start = (id: number) => isFree(id);",
);

cases({
  "methods that do not wait": `
    console.log(ids.filter(async (id) => id > 1)); // warns
    console.log(ids.some(isFree)); // warns
    console.log(ids.every((id) => isFree(id))); // warns
    console.log(ids.values().find(isFree)); // warns
    ids.forEach(isFree); // warns
    new Set(ids).forEach(async (id) => { await isFree(id); }); // warns
    console.log(ids.toSorted(async (a, b) => a - b)); // warns, error`,
  "correct code that looks alike": `
    const answers = await Promise.all(ids.map(isFree));
    console.log(ids.filter((_, at) => answers[at]));
    ids.forEach((id) => start(id));
    ids.forEach((id) => void isFree(id));
    const running = new Map<number, Promise<boolean>>();
    console.log(ids.filter((id) => running.get(id)));
    class Queue { async forEach(job: () => Promise<void>) { await job(); } }
    await new Queue().forEach(async () => {});`,
});

fixes({
  forEach: [
    'ids.forEach(async (id) => { console.log(await isFree(id)); });\nconsole.log("done");',
    "for (const id of ids) {",
    "false",
    "true",
    "done",
  ],
});

offersNoFix({
  "a body that returns": "ids.forEach(async (id) => { if (id) return; });",
  "a function that is not async": "function f() { ids.forEach(async (id) => { await id; }); }",
});

offersNoFix({
  "a callback that adds to its array": "ids.forEach(async (id) => { if (id < 2) ids.push(9); await id; });",
  "a helper that adds to the array":
    "const add = () => ids.push(9);\nids.forEach(async (id) => { add(); await id; });",
});

fixes({
  "a callback that fills another array": [
    "const seen: number[] = [];\nids.forEach(async (id) => { seen.push(await id); });\nconsole.log(seen.length);",
    "for (const id of ids) {",
    "2",
  ],
});
