class Email {
  headers: Record<string, string> = {};

  set(name: string, value: string): this {
    this.headers[name] = value;
    return this;
  }
}

class Newsletter extends Email {
  issue(number: number): this {
    return this.set("Issue", String(number));
  }
}

function urgent<T extends Email>(email: T): T {
  return email.set("Priority", "urgent").set("Importance", "high");
}

urgent(new Newsletter())
  .issue(12);
