// @errors: 2339
interface Fresh { status(code: number): InHead }
interface InHead {
  header(line: string): InHead;
  body(text: string): Finished;
}
interface Finished { end(): string }

class Reply implements Fresh, InHead, Finished {
  #sent: string[] = [];

  status(code: number) { return this.#send(`HTTP/1.1 ${code}`); }
  header(line: string) { return this.#send(line); }
  body(text: string) { return this.#send(`\n${text}`); }
  end() { return this.#sent.join("\n"); }

  #send(text: string) { this.#sent.push(text); return this; }
}

const reply = (): Fresh => new Reply();

const sent = reply()
  .status(200)
  .header("Cache-Control: no-store")
  .body("3 parcels due")
  .end();

reply()
  .status(200)
  .body("3 parcels due")
  .header("Cache-Control: no-store");
