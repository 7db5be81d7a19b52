function send(path: string[], args: unknown[]) {
  return `Sent /${path.join("/")} ${JSON.stringify(args)}`;
}

function record(path: string[]): any {
  return new Proxy(() => {}, {
    get: (_, name) => record([...path, String(name)]),
    apply: (_, _this, args) => send(path, args),
  });
}

const client = record([]);

console.log(client.books.title(7));
console.log(client.books.cuont());
