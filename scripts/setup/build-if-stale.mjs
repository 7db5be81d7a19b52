import { ensureBuild } from "./ensure.mjs";

ensureBuild();
