async function loadPage(page: number): Promise<string[]> {
  console.log(`Loading page ${page}`);
  return [`chef${page}`, `baker${page}`];
}

async function* allUsers() {
  for (let page = 1; ; page++) {
    for (const name of await loadPage(page)) yield name;
  }
}

const bakers: string[] = [];
for await (const name of allUsers()) {
  if (name.startsWith("baker")) bakers.push(name);
  if (bakers.length === 2) break;
}

console.log(bakers);
