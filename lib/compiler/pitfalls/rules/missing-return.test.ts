import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes } = checksFor(
  "missing-return",
  "const ids = [1, 2]; const load = async (id: number) => id * 2; const first = Promise.resolve(1);",
);

cases({
  "a value that the link needs": `
    const doubled = ids.map((id) => { id * 2; }); // warns
    const rows = ids.map((id) => { id: id }); // warns
    const large = ids.filter((id) => { id > 1; }); // warns
    await Promise.all(ids.map((id) => { load(id); })); // warns
    await Promise.all(ids.map(async (id) => { load(id); })); // warns
    const seen = ids.reduce((all, id) => { all.push(id); }, [] as number[]); // warns, error`,
  "a value or a promise that the next link needs": `
    first.then((id) => { load(id); }).then(() => console.log("saved")); // warns
    first.then((id) => { load(id); }).catch(console.error); // warns
    await first.then((id) => { load(id); }); // warns
    first.then((id) => { console.log(id); }).then((id) => console.log(id)); // warns
    first.then(async (id) => { await load(id); }).then(console.log); // warns`,
  "correct code that looks alike": `
    first.then((id) => { console.log(id); }).then(() => console.log("done"));
    first.then((id) => { console.log(id); }).catch(console.error);
    first.then((id) => { void load(id); }).then(() => 1);
    first.then((id) => { load(id); });
    first.then(async (id) => { await load(id); }).then(() => 1);
    first.then(() => { throw new Error(); }).then((id) => id);
    first.catch((error) => { console.error(error); }).then((id) => id);
    await Promise.all(ids.map(async (id) => { await load(id); }));
    ids.map((id) => { console.log(id); });
    ids.some((id) => { console.log(id); });
    const print = () => ids.map((id) => { console.log(id); });
    const some = ids.map((id) => { if (id > 1) return id; });`,
});

fixes({
  "a promise": ["console.log(await first.then((id) => { load(id); }));", "return load(id)", "2"],
  "an object": ["console.log(ids.map((id) => { id: id })[0]);", "({ id: id })", "{ id: 1 }"],
  "an accumulator": [
    "console.log(ids.reduce((all, id) => { all.push(id) }, [0]).join());",
    "; return all;",
    "0,1,2",
  ],
});

cases({
  "an inner promise that handles its own error": `
    const ping = async () => 1;
    await ping().then(() => { ping().catch(() => {}); });
    await ping().then(() => { ping().then(() => {}); }); // warns`,
});
