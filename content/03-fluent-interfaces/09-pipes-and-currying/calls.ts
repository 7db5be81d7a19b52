interface Route {
  (town: string): Route;
  (): string;
}

function route(...towns: string[]): Route {
  function next(town: string): Route;
  function next(): string;
  function next(town?: string): Route | string {
    if (town === undefined) return towns.join(", ");
    return route(...towns, town);
  }
  return next;
}

const base = route("Rome")("Milan");

console.log(base("Bern")());
console.log(base("Lyon")());
