import { createHash } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";
import { packTar } from "modern-tar";

interface StandInRelease {
  name: string;
  version: string;
  files?: Record<string, string>;
  entries?: Record<string, string>;
  archive?: Buffer;
  integrity?: string;
}

export interface StandIn {
  address: string;
  requests: string[];
  close(): void;
}

async function archiveOf({
  files = {},
  entries = {},
  archive,
  ...manifest
}: StandInRelease): Promise<Buffer> {
  const inPackage = Object.entries({ "package.json": JSON.stringify(manifest), ...files }).map(
    ([path, body]) => [`package/${path}`, body],
  );
  const all = [...inPackage, ...Object.entries(entries)].map(([name, body]) => ({
    header: { name, size: Buffer.byteLength(body) },
    body,
  }));
  return archive ?? gzipSync(await packTar(all));
}

/**
 * A registry on loopback. Each release is a manifest with its `files`, and may have raw tar `entries`, a whole
 * `archive` or another `integrity`. The last release of a name is its latest.
 */
export async function standInRegistry(releases: StandInRelease[]): Promise<StandIn> {
  const archives = await Promise.all(releases.map(archiveOf));
  const requests: string[] = [];
  const pathOf = ({ name, version }: StandInRelease): string =>
    `/${name}/-/${name.split("/").at(-1)}-${version}.tgz`;
  const server = http.createServer((request, response) => {
    const path = decodeURIComponent(request.url ?? "");
    requests.push(path);
    response.setHeader("access-control-allow-origin", "*");
    // A kept connection could time out while a test keeps this thread busy.
    response.setHeader("connection", "close");
    const archive = archives[releases.findIndex((release) => pathOf(release) === path)];
    const versions = releases.flatMap(
      ({ files: _, entries: __, archive: ___, integrity, ...manifest }, at) => {
        const own = `sha512-${createHash("sha512").update(archives[at]).digest("base64")}`;
        const dist = { tarball: `https://elsewhere.invalid${pathOf(manifest)}`, integrity: integrity ?? own };
        return path === `/${manifest.name}` ? { ...manifest, dist } : [];
      },
    );
    if (archive || versions.length === 0) return response.writeHead(archive ? 200 : 404).end(archive);
    const listing = {
      "dist-tags": { latest: versions.at(-1)?.version },
      versions: Object.fromEntries(versions.map((one) => [one.version, one])),
    };
    response.end(JSON.stringify(listing));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
