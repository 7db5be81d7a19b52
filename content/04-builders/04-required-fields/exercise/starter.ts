interface Config {
  host: string;
  port: number;
  root: string;
  timeout: number;
}

class Server {
  constructor(private fields: Partial<Config>) {}

  host(host: string) {
    return new Server({ ...this.fields, host });
  }
  port(port: number) {
    return new Server({ ...this.fields, port });
  }
  root(root: string) {
    return new Server({ ...this.fields, root });
  }
  timeout(timeout: number) {
    return new Server({ ...this.fields, timeout });
  }
  build() {
    return { timeout: 30, ...this.fields } as Config;
  }
}

const server = () => new Server({});

const config = server()
  .port(8080)
  .timeout(5)
  .host("localhost")
  // .root("/srv/shop")
  .build();

console.log(config);
