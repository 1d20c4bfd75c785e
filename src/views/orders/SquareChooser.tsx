import type { ReactNode } from 'react';
import { splitLinked } from '../../language/orderText.ts';
import { PairSetting } from '../common/Setting.tsx';
import { editScene } from './inputs.ts';

/** The menus for the two orders that are the axes of the square. */
export function SquareChooser({ pair }: { readonly pair: string }): ReactNode {
  return (
    <div className="controls">
      <PairSetting
        label="Linked pair"
        joiner="+"
        value={splitLinked(pair) as [string, string]}
        onChange={(names) => editScene({ square: names.join('+') })}
      />
    </div>
  );
}
