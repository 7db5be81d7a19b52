- title: Your own classes
  examples:
    - { file: same-or-new.ts, title: "Same object or new object" }
    - { file: lost-subtype.ts, title: "A lost subtype" }
    - { file: step-builder.ts, title: "A step builder" }
    - { file: end.ts, title: "There and back with end()" }
- title: Lists
  examples:
    - { file: records.ts, title: "An array of records" }
    - { file: iterators.ts, title: "Iterator helpers" }
    - { file: lodash.ts, title: "lodash" }
    - { file: remeda.ts, title: "Remeda" }
- title: Promises and streams
  examples:
    - { file: promises.ts, title: "A promise chain" }
    - { file: rxjs.ts, title: "RxJS" }
- title: Databases
  examples:
    - { file: kysely.ts, title: "Kysely" }
    - { file: drizzle.ts, title: "Drizzle" }
    - { file: sqlite.ts, title: "better-sqlite3" }
- title: Checking values
  examples:
    - { file: zod.ts, title: "Zod" }
    - { file: ts-pattern.ts, title: "ts-pattern" }
    - { file: neverthrow.ts, title: "neverthrow" }
- title: Dates
  examples:
    - { file: dayjs.ts, title: "Day.js, which copies" }
    - { file: moment.ts, title: "Moment, which mutates" }
- title: Pages and servers
  examples:
    - { file: jquery.ts, title: "jQuery" }
    - { file: d3.ts, title: "d3-selection" }
    - { file: react.ts, title: "React elements" }
    - { file: hono.ts, title: "Hono" }
