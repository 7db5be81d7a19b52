class Edit {
  constructor(readonly steps: readonly string[] = []) {}

  apply(step: string): Edit {
    return new Edit([...this.steps, step]);
  }

  when(condition: boolean, change: (edit: Edit) => Edit): Edit {
    return condition ? change(this) : this;
  }
}

const anonymise = (edit: Edit) => edit.apply("blur faces");
const enlarge = (edit: Edit) => edit.apply("upscale");

const photo = { isPublic: true, width: 4000 };

const edit = new Edit()
  .apply("crop")
  .when(photo.isPublic, anonymise)
  .when(photo.width < 1000, enlarge);

console.log(edit.steps);
