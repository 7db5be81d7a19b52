class Server<T extends { timeout: number }> {
  constructor(readonly fields: T) {}

  host(host: string) { return new Server({ ...this.fields, host }); }
  port(port: number) { return new Server({ ...this.fields, port }); }
  root(root: string) { return new Server({ ...this.fields, root }); }
  timeout(timeout: number) { return new Server({ ...this.fields, timeout }); }

  build(this: { fields: { host: string; port: number; root: string; timeout: number } }) {
    return { ...this.fields };
  }
}

export const server = () => new Server({ timeout: 30 });
