function send(path: string[]) {
  console.log(`Sent /${path.join("/")}`);
}

function record(path: string[]): unknown {
  return new Proxy(() => {}, {
    get(_, name) {
      if (name === "then") return undefined;
      if (typeof name === "symbol") return undefined;
      return record([...path, name]);
    },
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
