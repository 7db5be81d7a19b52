function accessor<Owner, T>(owner: Owner, current: T) {
  function access(): T;
  function access(value: T): Owner;
  function access(value?: T) {
    if (arguments.length === 0) return current;
    current = value as T;
    return owner;
  }
  return access;
}

class TextStyle {
  indent = accessor<this, number>(this, 0);
  colour = accessor<this, string | undefined>(this, "black");
  highlight = accessor<this, string | null | undefined>(this, null);
}
