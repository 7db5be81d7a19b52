class Mixer {
  notes: string[] = [];

  constructor(public left: number, public right: number) {}

  setLeft(level: number): this {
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
    .setLeft(mixer.right)
    .setRight(mixer.left)
    .note(`was ${mixer.left}/${mixer.right}`);
}

console.log(swapChannels(new Mixer(3, 8)));
