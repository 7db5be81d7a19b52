class Email {
  headers: Record<string, string> = {};

  set(name: string, value: string): this {
    this.headers[name] = value;
    return this;
  }
  reply(): Email {
    return new Email().set("Subject", "Re");
  }
}

class TeamEmail implements Email {
  constructor(private inner: Email) {}

  get headers() {
    return this.inner.headers;
  }
  set(name: string, value: string): this {
    this.inner.set(name, value);
    return this;
  }
  reply(): TeamEmail {
    return new TeamEmail(this.inner.reply());
  }
  urgent(): this {
    return this.set("Priority", "urgent").set("Importance", "high");
  }
}

new TeamEmail(new Email())
  .reply()
  .urgent();
