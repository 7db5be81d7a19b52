class Route<Stop extends string> {
  constructor(readonly stops: Stop[]) {}

  via<Next extends string>(stop: Next): Route<Stop | Next> {
    return new Route([...this.stops, stop]);
  }
}

const lastStop: string = "Hull";

const route = new Route(["Leeds"])
  .via("York")
  .via(lastStop);
