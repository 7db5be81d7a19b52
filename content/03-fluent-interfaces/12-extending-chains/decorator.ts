function onClone<T extends { clone(): T }, A extends unknown[]>(
  method: (this: T, ...args: A) => T,
) {
  return function (this: T, ...args: A): T {
    return method.apply(this.clone(), args);
  };
}

class Draft {
  lines: string[] = [];

  @onClone
  add(line: string): Draft {
    this.lines.push(line);
    return this;
  }

  clone(): Draft {
    const copy = new Draft();
    copy.lines = [...this.lines];
    return copy;
  }
}

const greeting = new Draft()
  .add("Hi")
  .add("Bye");
