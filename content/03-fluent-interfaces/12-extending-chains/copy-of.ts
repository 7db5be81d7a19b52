function copyOf<T extends object>(original: T): T {
  const empty = Object.create(Object.getPrototypeOf(original));
  return Object.assign(empty, structuredClone({ ...original }));
}

class Draft {
  lines = ["Hi"];
}

const draft = new Draft();
const copy = copyOf(draft);
copy.lines.push("Bye");

console.log(draft, copy);
