import { fold } from "../json/fields.js";

/** What an object of a Ray Optics scene is to us. */
export type Role = "mirror" | "wall" | "aperture" | "module" | "decoration" | SourceRole;

export type SourceRole = (typeof SOURCE_ROLES)[number];

const SOURCE_ROLES = ["ray", "beam", "point", "angle"] as const;

// Each list has the present type name, then that of scenes before version 5, then that of the first app.
const ROLES: Record<Role, string> = {
  mirror: "Mirror ba",
  wall: "Blocker blackline",
  aperture: "Aperture",
  module: "ModuleObj",
  ray: "SingleRay laser",
  beam: "Beam parallel aa",
  point: "PointSource radiant",
  angle: "AngleSource led",
  // A detector lets light through unchanged, and a handle only moves other objects in the editor.
  decoration: "TextLabel LineArrow Drawing Ruler Protractor Detector Handle CropBox text line power",
};

const UNSUPPORTED: Record<string, string> = {
  "a curved mirror":
    "ArcMirror ParabolicMirror CustomMirror ParamMirror CurveMirror IdealMirror curvedmirror",
  "a beam splitter": "BeamSplitter",
  "a lens": "IdealLens SphericalLens lens bv",
  "refracting glass":
    "Glass PlaneGlass CircleGlass CustomGlass ParamGlass CurveGlass halfplane circlelens refractor curvedglass",
  "gradient-index glass":
    "GrinGlass CircleGrinGlass ParamGrinGlass CurveGrinGlass grin_circlelens grin_refractor",
  "a round blocker": "CircleBlocker blackcircle",
  "a diffraction grating": "DiffractionGrating ConcaveDiffractionGrating",
  "a surface given by formulas": "CustomSurface CustomArcSurface CustomParamSurface CustomCurveSurface",
};

function byType<Meaning extends string>(table: Record<Meaning, string>): Map<string, Meaning> {
  const meanings = Object.keys(table) as Meaning[];
  return new Map(
    meanings.flatMap((meaning) => table[meaning].split(" ").map((type) => [fold(type), meaning])),
  );
}

const roles = /* @__PURE__ */ byType(ROLES);

/** The role of a type, or undefined if it cannot be traced. */
export function roleOf(type: string): Role | undefined {
  return roles.get(fold(type));
}

/** What a type that cannot be traced is, in plain words. */
export function describeType(type: string): string {
  return byType(UNSUPPORTED).get(fold(type)) ?? "an unknown kind of object";
}

export function isSource(role: Role): role is SourceRole {
  return SOURCE_ROLES.includes(role as SourceRole);
}
