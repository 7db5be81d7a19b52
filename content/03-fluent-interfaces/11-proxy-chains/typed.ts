// @errors: 2551 2345
interface Library {
  books: {
    count(): number;
    title(id: number): string;
  };
}

type Client<T> = {
  [K in keyof T]: T[K] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<R>
    : Client<T[K]>;
};

// A real client would send the request over the network.
async function send(path: string[], args: unknown[]) {
  return path.join("/") === "books/title" ? `Book ${args[0]}` : 0;
}

function record(path: string[]): unknown {
  return new Proxy(() => {}, {
    get: (_, name) => record([...path, String(name)]),
    apply: (_, _this, args) => send(path, args),
  });
}

const client = record([]) as Client<Library>;

const title = await client.books
  .title(7);

client.books.cuont();
client.books.title("seven");
