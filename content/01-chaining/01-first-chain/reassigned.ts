// @errors: 2322 2339
let slug = "  Ten Tips for Sourdough ";

slug = slug.trim();
slug = slug.toLowerCase();
slug = slug.split(" ");
slug = slug.join("-");
