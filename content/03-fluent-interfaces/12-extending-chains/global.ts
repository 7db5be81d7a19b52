declare global {
  interface Array<T> {
    second(): T | undefined;
  }
}

Array.prototype.second = function () {
  return this[1];
};

const subject = ["Disk full", "Lunch"]
  .map((text) => text.toUpperCase())
  .second();

// Older code, in another part of the program:
const keys: string[] = [];
for (const key in ["a", "b"]) keys.push(key);
console.log(keys.join(", "));
