type Method = "GET" | "POST" | "PUT";
interface Built { method: Method; url: string; headers: Record<string, string>; body?: string }

interface Reading {
  header(name: string, value: string): this;
  query(name: string, value: string): this;
  build(): Built;
}
interface Writing extends Reading { body(data: object): this }

function call(now: Built): Writing {
  return {
    header: (name, value) => call({ ...now, headers: { ...now.headers, [name.toLowerCase()]: value } }),
    query(name, value) {
      const pair = `${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
      return call({ ...now, url: now.url + (now.url.includes("?") ? "&" : "?") + pair });
    },
    body: (data) =>
      call({ ...now, body: JSON.stringify(data), headers: { "content-type": "application/json", ...now.headers } }),
    build: () => structuredClone(now),
  };
}

export function request(method: "POST" | "PUT", url: string): Writing;
export function request(method: Method, url: string): Reading;
export function request(method: Method, url: string): Reading {
  return call({ method, url, headers: {} });
}
