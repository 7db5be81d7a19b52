interface Route {
  (town: string): Route;
  (): string;
}

function route(start: string): Route {
  const towns = [start];

  function next(town: string): Route;
  function next(): string;
  function next(town?: string): Route | string {
    if (town === undefined) return towns.join(", ");
    towns.push(town);
    return next;
  }
  return next;
}

const base = route("Rome")("Milan");
const north = base("Bern");
const west = base("Lyon");

console.log(west());
