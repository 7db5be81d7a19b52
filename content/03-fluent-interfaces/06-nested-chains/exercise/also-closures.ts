interface Picked<T, Back> {
  items: T[];
  find<U>(pick: (item: T) => U[]): Picked<U, Picked<T, Back>>;
  filter(test: (item: T) => boolean): Picked<T, Picked<T, Back>>;
  each(visit: (item: T) => void): Picked<T, Back>;
  end(): Back;
}

function picked<T, Back>(items: T[], back: Back): Picked<T, Back> {
  const self: Picked<T, Back> = {
    items,
    find: (pick) => picked(items.flatMap(pick), self),
    filter: (test) => picked(items.filter(test), self),
    each(visit) {
      items.forEach((item) => visit(item));
      return self;
    },
    end: () => back,
  };
  return self;
}

const select = <T>(items: T[]) => picked(items, undefined);
