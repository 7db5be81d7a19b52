// @throws
class Series<Self extends Series<Self>> {
  name = "";
  named(name: string): Self {
    this.name = name;
    return this as unknown as Self;
  }
}

class Bars extends Series<Bars> {
  stack() { return this; }
}

class Dots extends Series<Bars> {
  jitter() { return this; }
}

new Dots()
  .named("Rainfall")
  .stack();
