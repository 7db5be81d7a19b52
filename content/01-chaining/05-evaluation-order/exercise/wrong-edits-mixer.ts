class Mixer {
  notes: string[] = [];

  constructor(public left: number, public right: number) {}

  setLeft(level: number): this {
    this.right = this.left;
    this.left = level;
    return this;
  }
  setRight(level: number): this {
    this.right = level;
    return this;
  }
  note(text: string): this {
    this.notes.push(text);
    return this;
  }
}

function swapChannels(mixer: Mixer): Mixer {
  return mixer
    .note(`was ${mixer.left}/${mixer.right}`)
    .setLeft(mixer.right);
}
