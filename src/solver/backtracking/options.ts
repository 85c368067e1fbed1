/** The values that a level tries. An array will do, but a wide range is never written out. */
export interface Options {
  readonly length: number;
  at(index: number): number | undefined;
}

export function optionsBetween(min: number, max: number): Options {
  return { length: Math.max(0, max - min + 1), at: (index) => min + index };
}

export function reversed(options: Options): Options {
  const { length } = options;
  return { length, at: (index) => options.at(length - 1 - index) };
}

export function listed(options: Options): number[] {
  const values = new Array<number>(options.length);
  for (let index = 0; index < values.length; index++) values[index] = options.at(index)!;
  return values;
}
