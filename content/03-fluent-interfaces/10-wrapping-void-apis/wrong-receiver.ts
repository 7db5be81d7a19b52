class Menu {
  #rows: string[] = [];
  addItem(label: string): void { this.#rows.push(label); }
}

function attempt(name: string, action: () => void) {
  try {
    action();
    console.log(name, "works");
  } catch {
    console.log(name, "throws");
  }
}

const array = new Proxy(["Undo"], {});
const menu = new Proxy(new Menu(), {});
const map = new Proxy(new Map<string, string>(), {});

attempt("Array", () => array.push("Cut"));
attempt("Menu", () => menu.addItem("Cut"));
attempt("Map", () => map.set("Ctrl+X", "Cut"));
