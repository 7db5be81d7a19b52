import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix, says } = checksFor(
  "lost-subtype",
  `class Shape {
    x = 0;
    moveTo(x: number): Shape { this.x = x; return this; }
    home() { return this.moveTo(0); }
    keep(): this { return this; }
    copy(): Shape { return new Shape(); }
  }
  class Badge extends Shape { text = ""; label(text: string): this { this.text = text; return this; } }`,
);

cases({
  "the link that loses the members, once": `
    new Badge()
      .moveTo(1) // warns
      .moveTo(2)
      .label("a"); // error
    const badge = new Badge();
    const moved = badge.moveTo(1); // warns
    badge.keep().home(); // warns
    declare const maybe: Badge | undefined;
    maybe?.moveTo(1).keep(); // warns
    const shift = <T extends Badge>(item: T) => item.moveTo(1); // warns
    class Pin extends Badge { pin() { return this.moveTo(1).keep(); } } // warns`,
  "generic, abstract and overriding methods": `
    class Box<T> { put(item: T): Box<T> { return this; } }
    class Crate extends Box<number> { seal() {} }
    new Crate().put(1); // warns
    abstract class Animal { abstract feed(): Animal }
    class Dog extends Animal { feed(): Animal { return this; } bark() {} }
    new Dog().feed(); // warns`,
  "nothing is lost": `
    class Plain extends Shape { private secret = 1; }
    new Shape().moveTo(1).moveTo(2);
    new Plain().moveTo(1).moveTo(2);
    new Badge().keep().label("a");
    const copy = new Badge().copy();`,
  "the type is as meant": `
    const badge = new Badge();
    badge.moveTo(1);
    const shape: Shape = badge.label("a").moveTo(1);
    (badge.moveTo(1) as Badge).label("a");`,
  "types that hide members on purpose": `
    interface NeedsFuel { refuel(): Ready }
    interface Ready { fly(): Ready }
    class Flight implements NeedsFuel, Ready { refuel(): Ready { return this; } fly(): Ready { return this; } }
    new Flight().refuel().fly();
    class Once { a(): Omit<this, "a"> { return this; } b() { return this; } }
    new Once().a().b();
    class Base<T extends Base<T>> { step(): T { return this as unknown as T; } }
    class Leaf extends Base<Leaf> { own() { return this; } }
    new Leaf().step().own();`,
});

says(
  `new Badge().moveTo(1);`,
  "moveTo",
  "`moveTo` returns the same `Badge` but is typed to return `Shape`, so the chain loses `text` and `label`.",
);

fixes({
  "the method": [`console.log(new Badge().moveTo(1).label("a").text);`, "moveTo(x: number): this", "a"],
  "the method behind an inferred type": [
    `console.log(new Badge().home().label("a").text);`,
    "moveTo(x: number): this",
    "a",
  ],
  "overrides too": [
    `class Pin extends Shape { override moveTo(x: number): Pin { super.moveTo(x); return this; } }
    console.log(new Badge().moveTo(1).label("a").text);`,
    "override moveTo(x: number): this",
    "a",
  ],
});

offersNoFix({
  "a step that changes a type argument": `
    class Bag<T> { add<K>(): Bag<T | K> { return this as Bag<T | K>; } }
    class Sack extends Bag<never> { tie() {} }
    new Sack().add<1>();`,
});
