class Feature {
  opacity = 1;

  fade(opacity: number): this {
    this.opacity = opacity;
    return this;
  }

  resetOpacity(): this {
    this.opacity = 1;
    return this;
  }
}

class Line extends Feature {
  width = 1;

  thicken(width: number): this {
    this.width = width;
    return this;
  }
}

class Trail extends Line {
  difficulty = "easy";

  grade(difficulty: string): this {
    this.difficulty = difficulty;
    return this;
  }
}

const ridge = new Trail()
  .fade(0.5)
  .thicken(3)
  .grade("hard")
  .resetOpacity();

console.log(ridge);
