class Platform {
  constructor(readonly access: { lift: boolean }) {}
}
class Stop {
  constructor(readonly platform: Platform) {}
}
class Service {
  constructor(readonly stops: Stop[]) {}
}

const platform = new Platform({ lift: true });
const service = new Service([new Stop(platform)]);

const stepFree = service
  .stops
  .at(0)!
  .platform
  .access
  .lift;

console.log(stepFree ? "Step-free boarding" : "Stairs only");
