// @throws
interface InHead {
  header(line: string): InHead;
  body(text: string): Finished;
}
interface Finished { end(): string }

class Reply implements InHead, Finished {
  #sent = ["HTTP/1.1 200"];
  #hasBody = false;

  header(line: string) { return this.#send(line); }
  body(text: string) {
    this.#send(`\n${text}`);
    this.#hasBody = true;
    return this;
  }
  end() { return this.#sent.join("\n"); }

  #send(text: string) {
    if (this.#hasBody) throw new Error("The body was already sent");
    this.#sent.push(text);
    return this;
  }
}

const head: InHead = new Reply();
head.body("3 parcels due");

head
  .header("Cache-Control: no-store");
