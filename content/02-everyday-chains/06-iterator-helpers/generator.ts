function* twoNames() {
  console.log("Started");
  yield "chef1";
  console.log("Continued");
  yield "chef2";
}

const names = twoNames();
console.log("Created");

console.log(names.next());
console.log(names.next());
console.log(names.next());
