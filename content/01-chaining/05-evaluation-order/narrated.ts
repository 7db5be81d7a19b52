function say<T>(step: string, value: T): T {
  console.log(step);
  return value;
}

class Plank {
  // A getter, so that looking the method up can be heard.
  get cut() {
    return say("  member: cut", (amount: number) =>
      say(`  call: cut(${amount})`, this),
    );
  }
}

say("head", new Plank())
  .cut(say("  argument: 60", 60))
  .cut(say("  argument: 45", 45));
