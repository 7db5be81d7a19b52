import { buildIfStale } from "./builds";

export default () => void buildIfStale();
