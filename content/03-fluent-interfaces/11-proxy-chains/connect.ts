function send(path: string[]) {
  console.log(`Sent /${path.join("/")}`);
}

function record(path: string[]): unknown {
  return new Proxy(() => {}, {
    get: (_, name) => record([...path, String(name)]),
    apply: () => send(path),
  });
}

async function connect() {
  return record([]);
}

async function main() {
  const client = await connect();
  console.log("Connected");
}

main();
