type Settings = { title: string; columns: number };

type Setters = {
  [Key in keyof Settings]: (value: Settings[Key]) => Legend;
};

interface Legend extends Setters {
  done(): Settings;
}

function legend(): Legend {
  const values: Settings = { title: "", columns: 1 };
  const chain = { done: () => values } as Legend;
  for (const key of Object.keys(values)) {
    const setter = (value: unknown) => {
      Object.assign(values, { [key]: value });
      return chain;
    };
    Object.assign(chain, { [key]: setter });
  }
  return chain;
}

const settings = legend()
  .title("Rain")
  .columns(2)
  .done();
