class PrintJob {
  #tray = "none";
  #copies = 1;

  tray(name: string) { this.#tray = name; return this; }
  copies(n: number) { this.#copies = n; return this; }

  run() {
    console.log(`${this.#copies} from tray ${this.#tray}`);
  }
}

new PrintJob()
  .copies(16)
  .copies(2)
  .run();

new PrintJob()
  .tray("A3")
  .copies(50);
