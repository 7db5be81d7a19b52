// The price in pence.
function postage(kg: number, km = 50, cover = 0, boxes = 1) {
  return boxes * (kg * 120 + km * 2) + cover * 3;
}

// Three boxes of 4 kg, with nothing else changed.
console.log(postage(4, 50, 0, 3));
