import { createElement } from "react";

const tasks = [
  { id: 1, title: "Water the ferns", isDone: false },
  { id: 2, title: "Book the van", isDone: true },
  { id: 3, title: "Label the boxes", isDone: false },
];

// A list in React is an array chain that ends in elements.
const items = tasks
  .filter((task) => !task.isDone)
  .toSorted((a, b) => a.title.localeCompare(b.title))
  .map(({ id, title }) => createElement("li", { key: id }, title));

const list = createElement("ul", null, items);

console.log(list.type, items.map((item) => item.key));
