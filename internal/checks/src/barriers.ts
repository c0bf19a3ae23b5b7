/** Files whose path matches `from` must not use a file or package that matches `to`, even through others. */
interface Barrier {
  readonly from: RegExp;
  readonly to: RegExp;
  readonly unlessThrough?: RegExp;
  /** Set where only the bundle matters, to which a type adds nothing. */
  readonly typesPass?: true;
  readonly reason: string;
}

export const BARRIERS: readonly Barrier[] = [
  {
    from: /^packages\/(normal-curves|reals)\/src\//,
    to: /^@mirror-maze\/(?!integers)/,
    reason: "this package knows nothing of the other layers",
  },
  {
    from: /^packages\/reals\/src\/syntax\//,
    to: /^packages\/reals\/src\/(fields|elements|sparse|values|text)\//,
    reason: "the syntax serves programs that bundle no number field",
  },
  {
    from: /^packages\/iet\/src\//,
    to: /^(?!packages\/iet\/|@mirror-maze\/(integers|normal-curves|reals))/,
    reason: "iet has no dependencies and knows nothing of mazes",
  },
  {
    from: /^packages\/iet\/src\/(?!surface\/)/,
    to: /^@mirror-maze\/normal-curves/,
    reason: "only iet's surface entry may need normal-curves",
  },
  {
    from: /^packages\/iet\/src\/(?!real\/)/,
    to: /^@mirror-maze\/reals/,
    reason: "only iet's real entry may need reals",
  },
  {
    from: /^packages\/iet\/src\/surface\//,
    to: /^packages\/iet\/src\/(induction|loops|vectors)\//,
    // Padding builds an exchange, and only reads its pieces.
    unlessThrough: /^packages\/iet\/src\/interval-exchange\.ts/,
    reason: "the surface checks the induction, so it shares no orbit code with it",
  },
  {
    from: /^packages\/maze\/src\/(index\.ts|draw\.ts|geometry\/lattice\/)/,
    to: /^(@mirror-maze\/(reals|iet\/real)$|packages\/maze\/src\/geometry\/(plane|mesh)\/)/,
    typesPass: true,
    reason: "the lattices need the number syntax, but no number field",
  },
  {
    from: /^packages\/maze\/src\/(core\/rules\/|geometry\/lattice\/(?!flow|ray))/,
    to: /^@mirror-maze\/(iet|normal-curves)/,
    reason: "the stepper checks the other methods, so it shares no orbit code with them",
  },
  {
    from: /^(packages|internal\/integers)\//,
    to: /^@mirror-maze\/(cli|demo)/,
    reason: "a library does not use an app",
  },
];
