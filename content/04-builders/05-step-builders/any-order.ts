class Reply {
  #sent: string[] = [];

  status(code: number) { return this.#send(`HTTP/1.1 ${code}`); }
  header(line: string) { return this.#send(line); }
  body(text: string) { return this.#send(`\n${text}`); }
  end() { return this.#sent.join("\n"); }

  #send(text: string) { this.#sent.push(text); return this; }
}

const sent = new Reply()
  .status(200)
  .body("3 parcels due")
  .header("Cache-Control: no-store")
  .end();

console.log(sent);
