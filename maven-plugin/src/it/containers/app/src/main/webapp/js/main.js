import htm from "htm";
import maps from "source-map";

out.push(typeof htm, typeof maps.SourceMapGenerator, jQuery.fn.jquery);
