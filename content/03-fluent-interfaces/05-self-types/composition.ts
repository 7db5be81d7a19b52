type BarLook = { gap: number };

class Series<T, Look> {
  constructor(readonly points: T[], readonly look: Look) {}

  map<U>(change: (point: T) => U): Series<U, Look> {
    return new Series(this.points.map(change), this.look);
  }

  styled(changes: Partial<Look>): Series<T, Look> {
    return new Series(this.points, { ...this.look, ...changes });
  }
}

const bars: BarLook = { gap: 4 };

const rainfall = new Series(["61", "48"], bars)
  .map(Number)
  .styled({ gap: 8 });
