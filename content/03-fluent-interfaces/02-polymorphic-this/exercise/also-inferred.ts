class Feature {
  opacity = 1;

  fade(opacity: number) {
    this.opacity = opacity;
    return this;
  }

  resetOpacity() {
    return this.fade(1);
  }
}

class Line extends Feature {
  width = 1;

  thicken(width: number) {
    this.width = width;
    return this;
  }
}

class Trail extends Line {
  difficulty = "easy";

  grade(difficulty: string) {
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
