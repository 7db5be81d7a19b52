function say<T>(step: string, value: T): T {
  console.log(step);
  return value;
}

class Plank {
  get cut() {
    console.log("member: cut");
    return (amount: number) => {
      console.log(`call: cut(${amount})`);
      return this;
    };
  }
}

say("head", new Plank())
  .cut(say("argument: 60", 60))
  .cut(say("argument: 45", 45));
