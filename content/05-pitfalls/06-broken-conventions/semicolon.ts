// @errors: 7052 7006
// @throws
const warning = new Map<string, string>()
  .set("level", "amber")
  .set("hazard", "wind")

["coast"].forEach((area) => console.log("Warning for", area))
