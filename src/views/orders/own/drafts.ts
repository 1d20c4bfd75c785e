import type { Change, Scene } from '../../../store/scene.ts';

/** The names of the builder's fields start with this. */
export const BUILDER = 'builder';

/** The draft of a definition that another order has already. */
export const TAKEN_DRAFT = `${BUILDER}-taken`;

/** The element around the menu that opens the builder. */
export const ORDERS_MENU_ID = 'orders-menu';

/** Makes an edit that rewrites the builder's fields, and replaces their drafts. Undo brings those back. */
export function rebuild(scene: Scene, change: Change, taken?: string): void {
  scene.edit(change);
  scene.store.setState(({ drafts }) => ({
    drafts: {
      ...Object.fromEntries(Object.entries(drafts).filter(([field]) => !field.startsWith(BUILDER))),
      ...(taken && { [TAKEN_DRAFT]: taken }),
    },
  }));
}
