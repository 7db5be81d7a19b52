// From a library: you cannot edit this class.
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

new Email()
  .set("Subject", "Disk full")
  .set("Priority", "urgent")
  .set("Importance", "high");
