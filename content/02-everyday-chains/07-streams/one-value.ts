function onScan(listener: (product: string) => void) {
  setTimeout(() => listener("tea"), 10);
  setTimeout(() => listener("jam"), 20);
  setTimeout(() => listener("rice"), 30);
}

new Promise<string>((resolve) => onScan(resolve))
  .then((product) => product.toUpperCase())
  .then((label) => console.log(label));
