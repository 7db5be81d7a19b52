class SpinBox {
  #min = 0;
  #max = 100;
  #value = 0;

  setRange(min: number, max: number): void {
    this.#min = min;
    this.#max = max;
    this.setValue(this.#value);
  }
  setValue(value: number): void {
    this.#value = Math.min(this.#max, Math.max(this.#min, value));
  }
  stepUp(): void {
    this.setValue(this.#value + 1);
  }
  getValue(): number {
    return this.#value;
  }
  isAtMax(): boolean {
    return this.#value === this.#max;
  }
}

function chain<T extends object>(target: T) {
  return target;
}

const box = new SpinBox();

chain(box)
  .setRange(0, 10);

console.log(box.getValue());
