// open() moves to a new object, and end() comes back to an
// earlier one. The type parameter remembers the way.
class Box<Parent> {
  #parent: Parent;
  contents: unknown[];

  constructor(label: string, parent: Parent) {
    this.#parent = parent;
    this.contents = [label];
  }

  put(item: string): this {
    this.contents.push(item);
    return this;
  }

  open(label: string): Box<this> {
    const inner = new Box(label, this);
    this.contents.push(inner.contents);
    return inner;
  }

  end(): Parent {
    return this.#parent;
  }
}

const pallet = new Box("pallet", null)
  .open("crate")
  .put("kettle")
  .end()
  .put("ladder");

console.log(pallet.contents);
