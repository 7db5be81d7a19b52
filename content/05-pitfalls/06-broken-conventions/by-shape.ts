// A settings loader. For the key "Name", it calls setName.
function load(target: object, settings: Record<string, string>) {
  for (const [key, value] of Object.entries(settings)) {
    const setter = Reflect.get(target, `set${key}`);
    if (typeof setter === "function") setter.call(target, value);
  }
}

class Station {
  values = { name: "none", unit: "C" };

  setName(name: string): this {
    this.values.name = name;
    return this;
  }

  unit(unit: string): this {
    this.values.unit = unit;
    return this;
  }
}

const station = new Station();
load(station, { Name: "Pier", Unit: "F" });

console.log(station.values);
