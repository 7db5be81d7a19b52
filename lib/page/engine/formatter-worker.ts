// Bundled on its own, and fetched on the first Format.
import { expose } from "comlink";
import { format } from "./format";

expose(format);
