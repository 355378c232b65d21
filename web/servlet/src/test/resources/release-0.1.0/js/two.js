import { next } from "./lib/count.js";
trace.push("two" + next());
