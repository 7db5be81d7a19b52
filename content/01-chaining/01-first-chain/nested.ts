const trim = (text: string) => text.trim();
const lower = (text: string) => text.toLowerCase();
const split = (text: string, at: string) => text.split(at);
const join = (words: string[], by: string) => words.join(by);

const title = "  Ten Tips for Sourdough ";

const slug = join(split(lower(trim(title)), " "), "-");

console.log(slug);
