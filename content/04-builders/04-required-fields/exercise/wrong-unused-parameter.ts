interface Config {
  host: string;
  port: number;
  root: string;
  timeout: number;
}

type Needed = "host" | "port" | "root";

class Server<Done extends Needed = never> {
  constructor(private fields: Partial<Config>) {}

  host(host: string) {
    return new Server<Done | "host">({ ...this.fields, host });
  }
  port(port: number) {
    return new Server<Done | "port">({ ...this.fields, port });
  }
  root(root: string) {
    return new Server<Done | "root">({ ...this.fields, root });
  }
  timeout(timeout: number) {
    return new Server<Done>({ ...this.fields, timeout });
  }
  build(this: Server<Needed>) {
    return { timeout: 30, ...this.fields } as Config;
  }
}

const server = () => new Server({});

const config = server()
  .port(8080)
  .timeout(5)
  .host("localhost")
  .root("/srv/shop")
  .build();

console.log(config);
