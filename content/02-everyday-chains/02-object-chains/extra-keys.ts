interface Fares { adult: number; child: number }

function ticketNames(fares: Fares) {
  return Object
    .keys(fares)
    .join(", ");
}

const summer = { adult: 12, child: 6, bicycle: 3 };

console.log(ticketNames(summer));
