import { Rational } from "@mirror-maze/maze";
import { type Exact, parseNumber } from "@mirror-maze/maze/real";
import { choices, defaultSettings, type Settings } from "../state/choices.js";
import { COURSE_EXPONENTS } from "../view/route.js";
import { type Camera, FURTHEST_ZOOM, type Size } from "../view/viewport.js";

/** How a maze is being looked at. Links and saved state both hold one. */
export interface View {
  /** Undefined if the maze is framed as it opens. */
  readonly camera: Camera | undefined;
  /** The size of the canvas that the camera was set for. Only a link has it, as it may go to any screen. */
  readonly size?: Size;
  readonly bounce: bigint;
  readonly horizon?: bigint;
  /** How far the lamp's light is followed. */
  readonly reach?: Rational;
  /** In a repeating maze, the power of ten of the bounces whose course is drawn, if it was chosen. */
  readonly course?: number;
  readonly settings: Partial<Settings>;
}

/** These came with version 3. They are written only where they differ from their defaults. */
const NEWER_SETTINGS = ["lampPicture", "lampList"] as const;

function isDefault(settings: Partial<Settings>, name: keyof Settings): boolean {
  return (settings[name] ?? defaultSettings[name]) === defaultSettings[name];
}

/** Whether a view can be written only in version 3. */
export function needsVersion3({ size, settings }: View): boolean {
  return size !== undefined || !NEWER_SETTINGS.every((name) => isDefault(settings, name));
}

/** A view as JSON holds it. */
export function viewFields({
  camera,
  size,
  bounce,
  horizon,
  reach,
  course,
  settings,
}: View): Record<keyof View, unknown> {
  const written = { ...settings };
  for (const name of NEWER_SETTINGS) if (isDefault(settings, name)) delete written[name];
  return {
    camera,
    size,
    bounce: `${bounce}`,
    horizon: horizon?.toString(),
    reach,
    course,
    settings: written,
  };
}

/** @throws {Error} if a number is damaged. A camera, a course or a setting that this page cannot use is dropped. */
export function readView({
  camera,
  size,
  bounce,
  horizon,
  reach,
  course,
  settings,
}: Record<keyof View, never>): View {
  const { centre, zoom } = camera ?? { centre: [], zoom: NaN };
  const known = Object.entries(choices).filter(([name, values]) => values.some((v) => v === settings[name]));
  const { least, most } = COURSE_EXPONENTS;
  const isUsable = typeof zoom === "number" && Math.abs(zoom) < FURTHEST_ZOOM;
  return {
    camera: isUsable ? { centre: [readFraction(centre[0]), readFraction(centre[1])], zoom } : undefined,
    ...(size === undefined ? {} : { size: readSize(size) }),
    bounce: readCount(bounce),
    ...(horizon === undefined ? {} : { horizon: readCount(horizon) }),
    ...(reach === undefined ? {} : { reach: readFraction(reach) }),
    ...(Number.isInteger(course) && course >= least && course <= most && { course }),
    settings: Object.fromEntries(known.map(([name]) => [name, settings[name]])),
  };
}

/** Editing can make a number longer than a file may hold, and it must still come back. */
export function readNumber(value: unknown): Exact {
  return parseNumber(`${value}`, { limits: { maxDigits: 1_000_000 } });
}

export function readFraction(value: unknown): Rational {
  const number = readNumber(value);
  if (number instanceof Rational) return number;
  throw new Error("expected a rational number");
}

function readSize({ width, height }: Size): Size {
  if ([width, height].every((pixels) => Number.isSafeInteger(pixels) && pixels > 0)) return { width, height };
  throw new Error("expected a size in pixels");
}

function readCount(value: unknown): bigint {
  const { numerator, denominator } = readFraction(value);
  if (numerator >= 0n && denominator === 1n) return numerator;
  throw new Error("expected a count of bounces");
}

/** Runs a reader of JSON. A value of an unexpected shape makes it throw, which is reported as damage. */
export function readJson<T>(json: string, read: (fields: Record<string, never>) => T): T {
  try {
    return read(JSON.parse(json));
  } catch (error) {
    if (error instanceof TypeError || error instanceof SyntaxError) throw new Error("it is damaged");
    throw error;
  }
}

export function newerVersion(version: unknown, newest: number): Error {
  return new Error(`it has format version ${version}, and this page reads up to ${newest}`);
}
