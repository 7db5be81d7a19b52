class Bus {
  #late = 0;

  delay(minutes: number): void {
    this.#late += minutes;
  }

  minutesLate(): number {
    return this.#late;
  }
}

function notice(options: { route: string; late?: number }): string {
  const { route, late = 0 } = options;
  return `${route}: ${late > 0 ? `${late} min late` : "on time"}`;
}

const bus = new Bus();
bus.delay(4);
bus.delay(3);

const late = bus.minutesLate();

console.log(notice({ route: "X5", late }));
