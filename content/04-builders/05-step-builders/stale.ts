interface InHead {
  header(line: string): InHead;
  body(text: string): Finished;
}
interface Finished { end(): string }

class Reply implements InHead, Finished {
  #sent = ["HTTP/1.1 200"];

  header(line: string) { this.#sent.push(line); return this; }
  body(text: string) { this.#sent.push("", text); return this; }
  end() { return this.#sent.join("\n"); }
}

const head: InHead = new Reply();

const finished = head
  .header("Content-Type: text/plain")
  .body("3 parcels due");

head
  .header("Cache-Control: no-store");

const lines = finished.end().split("\n");
console.log(lines.at(-1));
