import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix, says } = checksFor(
  "mutates-source",
  "const up = (a: number, b: number) => a - b;",
);

cases({
  "variables that are used again": `
    const scores = [3, 1, 2];
    const sorted = scores.sort(up); // warns
    scores
      .reverse() // warns
      .forEach((n) => console.log(n));
    const two = scores.splice(0, 2).join(); // warns
    const zeros = scores.fill(0).join(); // warns
    console.log(scores);`,
  "arrays that belong to someone else": `
    const best = (scores: number[]) => scores.sort(up).at(-1); // warns
    const first = ({ names }: { names: string[] }) => names.sort()[0]; // warns
    const flip = (rows: number[][]) => rows.map((row) => row.reverse()); // warns
    class Board {
      #scores = [1];
      all() { return this.#scores; }
      top() { return this.#scores.sort(up).slice(0, 3); } // warns
      last() { const scores = this.#scores; return scores.reverse()[0]; } // warns
    }
    const board = new Board();
    console.log(board.all().sort(up).at(0), board); // warns
    const team = { players: ["b", "a"] };
    console.log(team.players.sort().at(0), team.players); // warns`,
  "an earlier alias, a closure and a loop": `
    const a = [2, 1];
    const original = a;
    console.log(a.sort(up).at(0), original); // warns
    const b = [2, 1];
    const show = () => console.log(b);
    console.log(b.sort(up).at(0)); // warns
    const c = [2, 1];
    for (const n of [1, 2]) console.log(c[0], c.reverse().at(n)); // warns`,
  copies: `
    function copies(list: number[], ...rest: number[]) {
      const own = [...list];
      return [list.slice().sort(up), list.toSorted(up).reverse(), Array.from(list).sort(up), own.sort(up), rest.sort(up), new Array(3).fill(0)];
    }
    function copiedFirst(list: number[]) { list = [...list]; return list.sort(up); }
    Promise.resolve([1]).then((rows) => rows.sort(up));
    class Shelf { #books = [1]; all() { return [...this.#books]; } sort() { return this; } }
    const shelf = new Shelf();
    console.log(shelf.all().sort(up), shelf.sort().all());`,
  "changes made on purpose": `
    let list = [3, 1, 2];
    list.sort(up);
    list.sort(up).reverse();
    const count = () => (list.reverse(), list.length);
    list = list.sort(up).slice(1);
    const [removed] = list.splice(0, 1);
    const last = list.splice(-1).at(0);
    const taken = list.splice(0, 1)[0];
    list.splice(0).forEach((n) => console.log(n));
    while (list.length) console.log(list.splice(0, 2).join());
    [list].forEach((each) => each.sort(up));
    console.log(list);`,
  "a use in a branch that cannot also run": `
    function undo(kind: number) {
      const a = [1], b = [1], c = [1], d = [1], e = [1];
      console.log(kind ? a.reverse().join() : a.reverse().at(0));
      if (kind) console.log(b.reverse().join());
      else console.log(b);
      switch (kind) { case 1: console.log(c.reverse().join()); break; default: console.log(c); }
      if (kind) { const last = d.reverse()[0]; return last; }
      if (kind) console.log(e.reverse().join()); // warns
      console.log(d, e);
    }`,
  "arrays that nobody sees again": `
    const once = [2, 1];
    console.log(once.sort(up)[once.length - 1]);
    function collect(early: boolean) {
      const found: number[] = [];
      found.push(1);
      if (early) return found.sort(up);
      found.push(2);
      return found.reverse().join();
    }
    const filled: string[] = [];
    ["b"].forEach((name) => filled.push(name));
    console.log(filled.sort().join());
    const team = { name: "a", players: ["b"] };
    console.log(team.players.sort().at(0), team.name);`,
});

says(
  "const best = (scores: number[]) => scores.sort(up).at(-1);",
  "sort",
  "`sort` reorders `scores` itself, not a copy, so the other code that uses it sees the change.",
);

const printing = (step: string) =>
  `const list = [3, 1, 2], one = 1; console.log(list.${step}.join(""), list.join(""));`;

fixes({
  sort: [printing("sort((a, b) => a - b)"), "toSorted((a, b)", "123 312"],
  reverse: [printing("reverse()"), "toReversed()", "213 312"],
  splice: [printing("splice(1, 2)"), "slice(1, 3)", "12 312"],
  "splice to the end": [printing("splice(-1)"), "slice(-1)", "2 312"],
  "splice with computed bounds": [printing("splice(one, one)"), "slice().splice(one, one)", "1 312"],
  fill: [printing("fill(0)"), "slice().fill(0)", "000 312"],
});

offersNoFix({
  "a sort that a caller relies on":
    "function rank(list: number[]) { return list.sort(up); } const own = [2, 1]; rank(own);",
  "a function that says so": "export const sortInPlace = (list: number[]) => list.sort(up);",
});

offersNoFix({
  "a subclass of Array":
    "class Deck extends Array<string> {}\nconst deck = new Deck();\nconsole.log(deck.reverse().length, deck);",
});
