class Edit {
  steps: string[] = [];

  apply(step: string): this {
    this.steps.push(step);
    return this;
  }
}

const base = () => new Edit().apply("crop");

const thumbnail = base()
  .apply("shrink");

const poster = base()
  .apply("sharpen");

console.log(thumbnail.steps.join(", "));
console.log(poster.steps.join(", "));
