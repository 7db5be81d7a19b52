import { checksFor } from "@/lib/compiler/pitfalls/testing/rule-checks";

const { cases, fixes, offersNoFix, says } = checksFor(
  "detached-method",
  `class Tally {
    n = 0;
    add(k: number) { this.n += k; return this; }
    tick() { [1].forEach(() => this.n++); }
    double(k: number) { return k * 2; }
    arrow = (k: number) => this.add(k);
    static zero() { return new Tally(); }
    static make() { return new this(); }
  }
  const tally = new Tally();`,
);

cases({
  "every way to lose the object": `
    [1].forEach(tally.add); // warns
    setTimeout(tally.tick, 1); // warns
    Promise.resolve(1).then(tally.add); // warns
    [1].forEach(Tally.make); // warns
    const add = tally.add; // warns
    add(1);
    const { tick } = tally; // warns
    tick();
    const button: { onClick: () => void } = { onClick: tally.tick }; // warns
    button.onClick = tally.tick; // warns
    const handlers = { onTick: tally.tick }; // warns
    const invoke = (callback: Function) => callback();
    invoke(tally.tick); // warns
    const handler =  (): (() => void) => tally.tick; // warns
    class Feed { #seen = 0; #count() { this.#seen++; } read() { [1].forEach(this.#count); } } // warns`,
  "object literals, interfaces and built-ins": `
    const counter = { n: 0, up() { this.n++; }, down: function () { this.n--; } };
    [1].forEach(counter.up); // warns
    [1].forEach(counter.down); // warns
    interface Sink { put(n: number): void }
    class Store implements Sink { last = 0; put(n: number) { this.last = n; } }
    const fill = (sink: Sink) => [1].forEach(sink.put); // warns
    const seen = new Set<number>();
    const known = [1].filter(seen.has); // warns`,
  "a library's class": `import { of, Subject } from "rxjs";
    const subject = new Subject<number>();
    of(1).subscribe(subject.next); // warns
    of(1).subscribe(subject);`,
  "functions that need no object": `
    console.log([1].map(tally.double), [1].map(tally.arrow), [1].map(Tally.zero), [1].map(Math.abs), [1].filter(Number.isInteger));
    [1].forEach(console.log);
    const maker = { make() { return { n: 1, read() { return this.n; } }; } };
    setTimeout(maker.make);`,
  "the object is supplied": `
    [1].forEach(tally.add, tally);
    [1].forEach(tally.add.bind(tally));
    tally.add.call(tally, 1);
    Reflect.apply(tally.add, tally, [1]);
    (tally.add)(1);
    const original = tally.add;
    original.call(tally, 1);
    tally.tick = tally.tick;
    function on(target: object, method: (k: number) => void) { method.call(target, 1); }
    on(new Tally(), tally.add);
    function borrow(method: (this: Tally, k: number) => void) { method.call(tally, 1); }
    borrow(Tally.prototype.add);
    const twin = { n: 0, add: tally.add };`,
  "methods bound in the constructor": `
    class Bound { n = 0; constructor() { this.up = this.up.bind(this); } up() { this.n++; } }
    setTimeout(new Bound().up);
    declare function autoBind(target: object): void;
    class Auto { n = 0; constructor() { autoBind(this); } down() { this.n--; } }
    setTimeout(new Auto().down);`,
  "methods that are only looked at": `
    console.log(typeof tally.add, tally.add, tally.add.name, tally.add === new Tally().add);
    type Add = typeof tally.add;
    declare const maybe: Partial<Tally>;
    if (maybe.add) maybe.add(1);
    maybe.add && maybe.add(1);
    const nameOf = (method: () => void) => method.name;
    nameOf(tally.tick);`,
});

says(
  "[1].forEach(tally.add);",
  "add",
  "`add` uses `this`, but here it is taken away from `tally`, so it will be called without it.",
);

fixes({
  "a callback": ["[1, 2].forEach(tally.add); console.log(tally.n);", "forEach((k) => tally.add(k))", "3"],
  "a timer": [
    "setTimeout(tally.tick); setTimeout(() => console.log(tally.n), 5);",
    "(() => tally.tick())",
    "1",
  ],
  "a parameter named like the object": [
    "const k = tally; [2].forEach(k.add); console.log(k.n);",
    "(value1) => k.add(value1)",
    "2",
  ],
  "a variadic method": [
    "const list: unknown[] = []; [7, 8].forEach(list.push); console.log(list.join());",
    "(value) => list.push(value)",
    "7,8",
  ],
  "a variable": ["const add = tally.add; add(2); console.log(tally.n);", "tally.add.bind(tally)", "2"],
  "an object that is replaced later": [
    "let current = tally; setTimeout(current.tick); current = new Tally(); setTimeout(() => console.log(tally.n), 5);",
    "current.tick.bind(current)",
    "1",
  ],
});

offersNoFix({ "an object with no name": "[1].forEach(new Tally().add);" });

cases({
  "a generic function that only looks at the method": `
    class Mailer { sent = 0; send() { this.sent++; } }
    const mailer = new Mailer();
    declare function expectThat<Actual>(actual: Actual): void;
    declare function memo<Job extends () => void>(job: Job): Job;
    expectThat(mailer.send);
    memo(mailer.send); // warns`,
});
