// @pitfalls: discarded-result
class Edit {
  constructor(readonly steps: readonly string[] = []) {}

  apply(step: string): Edit {
    return new Edit([...this.steps, step]);
  }
}

function prepare(isPublic: boolean): Edit {
  const edit = new Edit().apply("crop");
  if (isPublic) {
    edit
      .apply("blur faces")
      .apply("watermark");
  }
  return edit;
}

const { steps } = prepare(true);
console.log(steps.join(", "));
