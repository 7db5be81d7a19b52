class Feature {
  opacity = 1;

  fade(opacity: number): Feature {
    this.opacity = opacity;
    return this;
  }

  resetOpacity(): Feature {
    return new Feature();
  }
}

class Line extends Feature {
  width = 1;

  thicken(width: number): Line {
    this.width = width;
    return this;
  }
}

class Trail extends Line {
  difficulty = "easy";

  grade(difficulty: string): Trail {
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
