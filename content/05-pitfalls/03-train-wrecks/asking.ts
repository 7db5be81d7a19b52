class Platform {
  constructor(private access: { lift: boolean; ramp: boolean }) {}
  isStepFree(): boolean {
    return this.access.lift || this.access.ramp;
  }
}
class Stop {
  constructor(private platform: Platform) {}
  isStepFree(): boolean {
    return this.platform.isStepFree();
  }
}
class Service {
  constructor(private stops: Stop[]) {}
  hasStepFreeBoarding(): boolean {
    return this.stops[0].isStepFree();
  }
}

const platform = new Platform({ lift: false, ramp: true });
const service = new Service([new Stop(platform)]);

const stepFree = service
  .hasStepFreeBoarding();

console.log(stepFree ? "Step-free boarding" : "Stairs only");
