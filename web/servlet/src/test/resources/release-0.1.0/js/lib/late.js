import { next } from "./count.js";
export default () => "late" + next();
