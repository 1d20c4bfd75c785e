const MOST_BYTES = 128 * 2 ** 20;

/** Holds large things that can be built again, and drops the oldest when together they take too much memory. */
export class Pool {
  private readonly held: { readonly bytes: number; readonly drop: () => void }[] = [];
  private bytes = 0;

  /** A thing that is built on first use, and again if it has been dropped. */
  lazy<Thing>(bytes: number, build: () => Thing): () => Thing {
    let thing: Thing | undefined;
    return () => {
      if (thing !== undefined) return thing;
      while (this.held.length > 0 && this.bytes + bytes > MOST_BYTES) this.dropOldest();
      thing = build();
      this.held.push({ bytes, drop: () => (thing = undefined) });
      this.bytes += bytes;
      return thing;
    };
  }

  private dropOldest(): void {
    const { bytes, drop } = this.held.shift()!;
    drop();
    this.bytes -= bytes;
  }
}
