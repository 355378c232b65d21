import { SourceNode } from "source-map";
import htm from "templates";
import { rate } from "@admin/rates";
import page from "page";

const html = htm.bind((tag, attributes, ...children) => tag + ":" + children.join(""));

export function title() {
  return html`<h1>${String(new SourceNode(1, 0, "report", "rate "))}${rate}</h1>`;
}

page.out.push("report");
