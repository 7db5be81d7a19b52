import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, says } = checksFor("mutates-source");

cases({
  "variables that are used again": `
    const scores = [3, 1, 2];
    const sorted = scores.sort(); // warns
    scores
      .reverse() // warns
      .forEach((n) => console.log(n));
    const two = scores.splice(0, 2).join(); // warns
    const zeros = scores.fill(0).join(); // warns
    console.log(scores);`,
  "arrays that belong to someone else": `
    const best = (scores: number[]) => scores.sort().at(-1); // warns
    const first = ({ names }: { names: string[] }) => names.sort()[0]; // warns
    const flip = (rows: number[][]) => rows.map((row) => row.reverse()); // warns
    class Board {
      #scores = [1];
      all() { return this.#scores; }
      top() { return this.#scores.sort().slice(0, 3); } // warns
      last() { const scores = this.#scores; return scores.reverse()[0]; } // warns
    }
    const board = new Board();
    console.log(board.all().sort().at(0), board); // warns
    const team = { players: ["b", "a"] };
    console.log(team.players.sort().at(0), team.players); // warns`,
  "an earlier alias, a closure and a loop": `
    const a = [2, 1];
    const original = a;
    console.log(a.sort().at(0), original); // warns
    const b = [2, 1];
    const show = () => console.log(b);
    console.log(b.sort().at(0)); // warns
    const c = [2, 1];
    for (const n of [1, 2]) console.log(c[0], c.reverse().at(n)); // warns`,
  copies: `
    function copies(list: number[], ...rest: number[]) {
      const own = [...list];
      return [list.slice().sort(), list.toSorted().reverse(), Array.from(list).sort(), own.sort(), rest.sort(), new Array(3).fill(0)];
    }
    function copiedFirst(list: number[]) { list = [...list]; return list.sort(); }
    Promise.resolve([1]).then((rows) => rows.sort());
    class Shelf { #books = [1]; all() { return [...this.#books]; } sort() { return this; } }
    const shelf = new Shelf();
    console.log(shelf.all().sort(), shelf.sort().all());`,
  "changes made on purpose": `
    let list = [3, 1, 2];
    list.sort();
    list.sort().reverse();
    list = list.sort().slice(1);
    const [removed] = list.splice(0, 1);
    const last = list.splice(-1).at(0);
    const taken = list.splice(0, 1)[0];
    list.splice(0).forEach((n) => console.log(n));
    while (list.length) console.log(list.splice(0, 2).join());
    [list].forEach((each) => each.sort());
    console.log(list);`,
  "arrays that nobody sees again": `
    const once = [2, 1];
    console.log(once.sort()[once.length - 1]);
    function collect(early: boolean) {
      const found: number[] = [];
      found.push(1);
      if (early) return found.sort();
      found.push(2);
      return found.reverse().join();
    }
    const team = { name: "a", players: ["b"] };
    console.log(team.players.sort().at(0), team.name);`,
});

says(
  "const best = (scores: number[]) => scores.sort().at(-1);",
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
