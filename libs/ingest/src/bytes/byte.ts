/** An enum, because the bundler writes its members into the hot loops as literals, which it does not do for constants. */
export enum Byte {
  LineFeed = 10,
  Return = 13,
  Space = 32,
  Quote = 34,
  Plus = 43,
  Comma = 44,
  Minus = 45,
  Point = 46,
  Zero = 48,
  Colon = 58,
  LowerE = 101,
}
