function record(path: string[]): any {
  return new Proxy({ path }, {
    get(_, name) {
      if (name === "send") return () => `Sent /${path.join("/")}`;
      return record([...path, String(name)]);
    },
  });
}

record([])
  .books
  .count
  .send();
