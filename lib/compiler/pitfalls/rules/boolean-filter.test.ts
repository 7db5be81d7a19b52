import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes } = checksFor(
  "boolean-filter",
  'const trees = ["oak", "", null]; const shout = (tree: string) => tree.toUpperCase();',
);

cases({
  "a null error further on": `
    console.log(trees.filter(Boolean).map((tree) => tree.length)); // warns, error
    console.log(trees.filter(Boolean).slice(1).map(shout)); // warns, error
    console.log(trees.filter(Boolean).map((tree) => shout(tree))); // warns, error
    console.log(trees.filter(Boolean)[0].length); // warns, error
    console.log([{ id: 1 }, undefined].filter(Boolean).map(({ id }) => id)); // warns, error`,
  "no error, or one with another cause": `
    console.log(trees.filter(Boolean).join());
    console.log(trees.filter((tree) => tree !== null).map(shout));
    console.log(trees.filter(Boolean).map((tree) => tree?.length));
    console.log(trees.filter(Boolean).map(() => [1].at(0).toFixed())); // error
    console.log(["a"].filter(Boolean).at(0).length); // error`,
});

fixes({
  "keeping what it drops": [
    "console.log(trees.filter(Boolean).map(shout).join());",
    "item is NonNullable",
    "OAK",
  ],
});
