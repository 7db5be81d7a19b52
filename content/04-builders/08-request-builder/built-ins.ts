const shared = { Accept: "application/json" };
const item = "salt & pepper";

// Passing the finished values to URL and Headers keeps both bugs.
const wrongUrl = new URL(`https://shop.example/?item=${item}`);
const wrongHeaders = new Headers({ ...shared, accept: "text/csv" });

console.log(wrongUrl.searchParams.get("item"));
console.log(wrongHeaders.get("accept"));

// Their methods fix both bugs.
const url = new URL("https://shop.example/");
url.searchParams.append("item", item);

const headers = new Headers(shared);
headers.set("accept", "text/csv");

console.log(url.searchParams.get("item"));
console.log(headers.get("accept"));
