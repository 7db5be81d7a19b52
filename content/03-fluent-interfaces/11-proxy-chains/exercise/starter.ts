type Send = (path: string) => Promise<unknown>;

// Replace this with a mapped type.
type Client<T> = any;

function createClient<T>(send: Send): Client<T> {
  // Return a proxy that records the path.
  return {};
}

interface Museum {
  hours: { get(): string };
  rooms(id: number): {
    name: { get(): string };
    paintings(title: string): { year: { get(): number } };
  };
}

const send: Send = async (path) => `The answer for ${path}`;
const client = createClient<Museum>(send);

const name = await client
  .rooms(3)
  .name
  .get();

console.log(name);
