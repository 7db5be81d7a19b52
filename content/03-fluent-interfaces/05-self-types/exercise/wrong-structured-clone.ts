class Entry {
  readonly tags: readonly string[] = [];

  constructor(readonly title: string, readonly hour: number) {}

  protected copy<Fields>(changes: Partial<Fields>): this {
    const blank = Object.create(Object.getPrototypeOf(this));
    return Object.assign(blank, structuredClone({ ...this }), changes);
  }

  titled(title: string): this {
    return this.copy<Entry>({ title });
  }

  movedTo(hour: number): this {
    return this.copy<Entry>({ hour });
  }

  tagged(tag: string): this {
    return this.copy<Entry>({ tags: [...this.tags, tag] });
  }
}

class Meeting extends Entry {
  readonly room: string = "Hall";

  inRoom(room: string): this {
    return this.copy<Meeting>({ room });
  }
}

const review = new Meeting("Review", 9)
  .inRoom("Library")
  .tagged("budget")
  .movedTo(14);

console.log(review);
