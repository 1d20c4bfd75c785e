// This file goes when thumbnails and handouts mount their own scenes.
export function useSnapshot(..._asked: unknown[]): { readonly url?: string; readonly failed: boolean } {
  return { failed: true };
}
