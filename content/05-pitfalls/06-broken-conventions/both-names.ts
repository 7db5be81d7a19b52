class Station {
  values = { unit: "C" };

  setUnit(unit: string): void {
    this.values.unit = unit;
  }

  unit(unit: string): this {
    this.setUnit(unit);
    return this;
  }
}

// This subclass was written before unit() existed.
class LoggedStation extends Station {
  override setUnit(unit: string): void {
    console.log("The unit is now", unit);
    super.setUnit(unit);
  }
}

new LoggedStation()
  .unit("F");
