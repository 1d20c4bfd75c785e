/** Pictures that share one place, of which one shows. Each keeps its index, and so its elements. */
export interface Leaves<Picture> {
  readonly pictures: readonly Picture[];
  readonly shown: number;
}

export type Likeness<Picture> = (a: Picture, b: Picture) => boolean;

/** Shows a picture on the leaf that has it already, or else in place of the one in view. */
export function turnedTo<Picture>(
  { pictures, shown }: Leaves<Picture>,
  picture: Picture,
  isAlike: Likeness<Picture>,
): Leaves<Picture> {
  const ready = pictures.findIndex((other) => isAlike(other, picture));
  return ready < 0 ? { pictures: pictures.with(shown, picture), shown } : { pictures, shown: ready };
}

/** Gives each likely picture a leaf. One that is neither in view nor likely is drawn over before another is added. */
export function readyFor<Picture>(
  leaves: Leaves<Picture>,
  likely: readonly Picture[],
  isAlike: Likeness<Picture>,
): Leaves<Picture> {
  const isSpare = (picture: Picture, leaf: number): boolean =>
    leaf !== leaves.shown && !likely.some((other) => isAlike(other, picture));
  const pictures = [...leaves.pictures];
  for (const picture of likely) {
    if (pictures.some((other) => isAlike(other, picture))) continue;
    const spare = pictures.findIndex(isSpare);
    pictures[spare < 0 ? pictures.length : spare] = picture;
  }
  return { ...leaves, pictures };
}
