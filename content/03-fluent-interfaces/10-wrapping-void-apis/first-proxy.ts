const item = { label: "Undo", keys: "Ctrl+Z" };

const proxy = new Proxy(item, {
  get(target, name) {
    console.log("Reading", name);
    return Reflect.get(target, name);
  },
});

console.log(proxy.label);
