class Route {
  constructor(public stops: string[]) {}

  via(stop: string): Route {
    this.stops.push(stop);
    return this;
  }

  reversed(): Route {
    return new Route(this.stops.toReversed());
  }
}

const outward = new Route(["Depot", "Market"]);

const homeward = outward
  .via("Harbour")
  .reversed()
  .via("Garage");

console.log(outward.stops.join(", "));
console.log(homeward.stops.join(", "));
