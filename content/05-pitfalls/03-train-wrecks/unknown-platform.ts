class Platform {
  constructor(private hasLift: boolean) {}
  boarding(): string {
    return this.hasLift ? "Step-free boarding" : "Stairs only";
  }
}
class Stop {
  constructor(private platform: Platform | null) {}
  boarding(): string {
    return this.platform?.boarding() ?? "Platform not known yet";
  }
}

console.log(new Stop(new Platform(true)).boarding());
console.log(new Stop(null).boarding());
