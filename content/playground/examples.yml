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
- title: Promises and streams
  examples:
    - { file: promises.ts, title: "A promise chain" }
    - { file: rxjs.ts, title: "RxJS" }
- title: Databases
  examples:
    - { file: kysely.ts, title: "Kysely" }
- title: Checking values
  examples:
    - { file: zod.ts, title: "Zod" }
    - { file: ts-pattern.ts, title: "ts-pattern" }
    - { file: neverthrow.ts, title: "neverthrow" }
