const shared = { Accept: "application/json" };
const item = "salt & pepper";

const request = {
  method: "GET",
  url: `https://shop.example/stock?item=${item}`,
  headers: { ...shared, accept: "text/csv" },
  body: JSON.stringify({ warehouse: "north" }),
};

// Read the item from the address, as the server will.
const asked = new URL(request.url)
  .searchParams
  .get("item");

console.log(asked);
