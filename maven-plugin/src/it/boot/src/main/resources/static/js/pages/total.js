import htm from "htm";
import { SourceNode } from "source-map";
import { word } from "words";

out.push(htm.bind((tag) => tag)`<${new SourceNode(1, 0, "", word).toString()}/>`);
