// @errors: 2339
// @pitfalls: lost-subtype
// This runs, but does not compile. Change the return type of
// opacity to `this`, and the error goes.
class Layer {
  alpha = 1;

  opacity(alpha: number): Layer {
    this.alpha = alpha;
    return this;
  }
}

class Caption extends Layer {
  words = "";

  text(words: string): this {
    this.words = words;
    return this;
  }
}

const caption = new Caption()
  .opacity(0.8)
  .text("Low tide");

console.log(caption);
