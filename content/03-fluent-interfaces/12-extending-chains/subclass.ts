// @errors: 2339
// @throws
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

class TeamEmail extends Email {
  urgent(): this {
    return this.set("Priority", "urgent").set("Importance", "high");
  }
}

new TeamEmail()
  .set("Subject", "Disk full")
  .urgent()
  .reply()
  .urgent();
