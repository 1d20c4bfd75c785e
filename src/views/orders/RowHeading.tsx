import { Fragment, memo, type ReactNode } from 'react';
import { DEFINITION_1 } from '../../kernel/order.ts';
import { orderWords } from '../../kernel/phrases.ts';
import { hasDefinition } from '../../language/orderText.ts';
import { isOneOrder } from '../../representations/representation.ts';
import { Glossed } from '../../ui/glossary/Glossed.tsx';
import { Sentence } from '../../ui/Sentence.tsx';
import { recipeOf } from '../common/recipe.ts';
import styles from './RowHeading.module.css';
import type { Row } from './rows.ts';

export const DRAGGED_ROW = 'application/x-lexbounds-row';

/** What a row's name stands for. */
function meaningOf({ name, representation, nameOf }: Row): string {
  const { inUse } = representation;
  if (!isOneOrder(representation))
    return `${nameOf(recipeOf(representation))}; along\u00A0${nameOf(inUse.name)}`;
  if (name === DEFINITION_1.name || hasDefinition(name)) return `by ${recipeOf(representation)}`;
  return `by ${orderWords(inUse).join(', then\u00A0')}`;
}

export const RowHeading = memo(
  function RowHeading({ row, isFixed }: { readonly row: Row; readonly isFixed: boolean }): ReactNode {
    const { name, title } = row;
    return (
      <div
        className={styles.heading}
        draggable={!isFixed}
        onDragStart={(event) => event.dataTransfer.setData(DRAGGED_ROW, name)}
      >
        <h3 translate="no" className={title.length > 4 ? styles.long : undefined}>
          {title.split(/(?<=\+)/).map((part, i) => (
            <Fragment key={i}>
              {part}
              <wbr />
            </Fragment>
          ))}
        </h3>
        <Sentence className={styles.meaning}>
          {isFixed ? meaningOf(row) : <Glossed>{meaningOf(row)}</Glossed>}
        </Sentence>
      </div>
    );
  },
  (a, b) => a.row.name === b.row.name && a.row.nameOf === b.row.nameOf && a.isFixed === b.isFixed,
);
