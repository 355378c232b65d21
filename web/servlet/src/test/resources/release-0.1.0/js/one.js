import { next } from "./lib/count.js";
trace.push("one" + next());
