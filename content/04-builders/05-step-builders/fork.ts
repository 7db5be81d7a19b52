interface Fresh {
  ok(): NeedsBody;
  redirect(to: string): Finished;
}
interface NeedsBody { body(text: string): Finished }
interface Finished { end(): string }

const finished = (sent: string): Finished => ({
  end: () => sent,
});

const reply = (): Fresh => ({
  ok: () => ({
    body: (text) => finished(`HTTP/1.1 200\n\n${text}`),
  }),
  redirect: (to) => finished(`HTTP/1.1 303\nLocation: ${to}\n\n`),
});

const page = reply()
  .ok()
  .body("3 parcels due")
  .end();

const moved = reply()
  .redirect("/parcels")
  .end();
