import { MazeError } from "../errors/maze-error.js";

const AS_SVG = "open it in a drawing program such as Inkscape, and save it as SVG";
const FROM_CAD = "export it as SVG from a CAD program such as LibreCAD or QCAD";
const AS_GEOJSON = "convert it to GeoJSON, as with ogr2ogr or mapshaper";
const TRACE = "draw its mirrors as straight lines in a program such as Inkscape, and save those as SVG";
const SECTION = "export a section of it as SVG";
const FROM_TILED = "export a layer as CSV, and say what its tile numbers stand for";

/** Formats that people bring and that we do not read: what each is, how its first bytes look, and how to convert it. */
const FORMATS: readonly (readonly [name: string, signature: RegExp, cure: string])[] = [
  ["a DXF drawing", /^(?:\s*999\s+.*)*\s*0\s+SECTION\b|^AutoCAD Binary DXF/, FROM_CAD],
  ["a DWG drawing", /^AC10\d\d/, FROM_CAD],
  ["a PDF or Illustrator file", /^%PDF-/, AS_SVG],
  ["a PostScript file", /^(?:%!PS|\xc5\xd0\xd3\xc6)/, AS_SVG],
  ["a PNG image", /^\x89PNG/, TRACE],
  ["a JPEG image", /^\xff\xd8\xff/, TRACE],
  ["a GIF image", /^GIF8[79]a/, TRACE],
  ["a BMP image", /^BM.{4}\0{4}/s, TRACE],
  ["a WebP image", /^RIFF.{4}WEBP/s, TRACE],
  ["a TIFF image", /^(?:II\*\0|MM\0\*)/, TRACE],
  ["a Netpbm image", /^P[1-6]\s+[#\d]/, TRACE],
  ["a shapefile", /^\0\0'\n/, AS_GEOJSON],
  ["WKB in hexadecimal digits", /^\s*(?:010[2-7]0000|000000000[2-7])[\da-f]{32}/i, "convert it to WKT"],
  ["a GeoPackage or another SQLite database", /^SQLite format 3/, AS_GEOJSON],
  ["a KML file", /^\s*<.*?\bkml[\s>]/s, AS_GEOJSON],
  ["a GPX or OpenStreetMap file", /<(?:gpx|osm)[\s>]/, AS_GEOJSON],
  ["a GML file", /xmlns(?::\w+)?="http:\/\/www\.opengis\.net\/gml/, AS_GEOJSON],
  ["a TopoJSON file", /"type"\s*:\s*"Topology"/, AS_GEOJSON],
  [
    "a table with a column of WKT",
    /^[^\r\n(]*[,;\t][^\r\n(]*[\r\n].*(?:POLYGON|LINESTRING)[\sZM]*\(/s,
    "keep that column alone",
  ],
  ["a map of Tiled", /<map\s[^>]*tilewidth=|"(?:compressionlevel|tiledversion|tilewidth)"\s*:/, FROM_TILED],
  ["a draw.io diagram", /<(?:mxfile|mxGraphModel)[\s>]/, "export it as SVG"],
  ["an Excalidraw drawing", /"type"\s*:\s*"excalidraw"/, "export it as SVG"],
  ["a GeoGebra construction", /<geogebra[\s>]|^PK.*geogebra/s, "export it as SVG"],
  [
    "a web page",
    /^\s*(?:<\?xml[^>]*>\s*)?<(?:!DOCTYPE\s+)?html[\s>]/i,
    "save its drawing as an SVG file of its own",
  ],
  ["a block of Markdown", /^\s*```\w*[\r\n]/, "remove its lines of backticks"],
  ["a TikZ picture", /\\begin\{tikzpicture\}|^\s*\\draw\b/, "convert it to SVG, as with dvisvgm"],
  ["an STL model", /^\s*solid\b.*\bfacet normal/s, SECTION],
  ["a PLY or OFF model", /^(?:ply\s+format|OFF\s+[#\d])/, SECTION],
  ["a Wavefront OBJ model", /^v(?: +[-+.\de]+){3}\s+v /m, SECTION],
  ["a STEP or IFC model", /^ISO-10303-21/, SECTION],
];
const SIGNATURE_LENGTH = 2048;

/**
 * The error for a file that could not be read. If the file is of a known foreign format, it names that, since the
 * cause found in taking the file for one of ours would only mislead.
 */
export function explainForeign(error: unknown, source: string | Uint8Array): unknown {
  if (!(error instanceof MazeError) || !(typeof source === "string" || source instanceof Uint8Array))
    return error;
  const start = source.slice(0, SIGNATURE_LENGTH);
  const head = (typeof start === "string" ? start : String.fromCharCode(...start)).replace(
    /^(?:\ufeff|\xef\xbb\xbf)/,
    "",
  );
  // The metadata of a drawing may hold anything.
  if (/<(?:\w+:)?svg[\s>]/.test(head) && !/<html[\s>]/i.test(head)) return error;
  const [name, , cure] = FORMATS.find(([, signature]) => signature.test(head)) ?? [];
  return name ? new MazeError(error.code, `this is ${name}, which cannot be read`, undefined, cure) : error;
}
