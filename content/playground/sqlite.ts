import Database from "better-sqlite3";

const db = new Database(":memory:");
db.exec(`
  create table loan (title text, days integer);
  insert into loan values
    ('Emma', 30), ('Dune', 9), ('Ulysses', 64);
`);

// pluck and bind change the statement. Only all runs it.
const overdue = db
  .prepare("select title from loan where days > ?")
  .pluck()
  .bind(21)
  .all();

console.log(overdue);
