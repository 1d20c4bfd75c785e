import { lazy, memo, Suspense, type ReactNode } from 'react';
import { universeSize } from '../../kernel/multiset.ts';
import { splitLinked } from '../../language/orderText.ts';
import type { OrdersInputs } from '../../scenario/orders.ts';
import { useScene } from '../../store/scene.ts';
import { useUniverse } from '../../store/universe.ts';
import { Popup } from '../../ui/Popup.tsx';
import { RepresentationSelect } from '../common/RepresentationSelect.tsx';
import { PairSetting } from '../common/Setting.tsx';
import styles from './Choosers.module.css';
import { editInputs, useInput } from './inputs.ts';
import { ORDERS_MENU_ID } from './own/drafts.ts';

const OrderChooser = lazy(() => import('./OrderChooser.tsx'));
const OwnOrderButtons = lazy(() => import('./own/OwnOrderButtons.tsx'));

const LAYOUTS: Record<OrdersInputs['layout'], readonly [title: string, meaning: string]> = {
  timeline: ['Timeline', 'each order as a row of tiles'],
  closures: ['Closures', 'each row folded to its bounds'],
  density: ['Density', 'where S lies in the whole order'],
  lattice: ['Lattice', 'the universe under ⊆'],
  wrapped: ['Wrapped', 'as the paper prints Table 1'],
  table: ['Table', 'every rank in every order'],
};

/** Up to this many multisets, a timeline shows all of a closure already. */
const FITS_WHOLE = 20n;
const FOR_LARGE_UNIVERSES = ['closures', 'density'];

function LayoutMenu({ close }: { readonly close: () => void }): ReactNode {
  const [scene, layout, vectors] = [useScene(), useInput('layout'), useInput('vectors')];
  const isLarge = universeSize(useUniverse()) > FITS_WHOLE;
  const offered = (Object.keys(LAYOUTS) as (typeof layout)[]).filter(
    (name) => isLarge || name === layout || !FOR_LARGE_UNIVERSES.includes(name),
  );
  return (
    <div className={styles.layouts}>
      {offered.map((name) => (
        <button
          key={name}
          type="button"
          aria-label={LAYOUTS[name][0]}
          aria-pressed={name === layout}
          onClick={() => {
            close();
            // The lattice has two panels, so two chosen rows go there as they are.
            const { rows } = scene.scenario.orders;
            const keepsRows = name === 'lattice' && layout !== 'lattice' && rows.length === 2;
            editInputs(scene, { layout: name, ...(keepsRows && { lattice: [rows[0], rows[1]] }) });
          }}
        >
          <b>{LAYOUTS[name][0]}</b>
          <span>{LAYOUTS[name][1]}</span>
        </button>
      ))}
      <label className="switch">
        <input type="checkbox" checked={vectors} onChange={() => editInputs(scene, { vectors: !vectors })} />
        <span>Show vectors on tiles</span>
      </label>
    </div>
  );
}

/** What to draw, and in which layout. */
export const Choosers = memo(function Choosers(): ReactNode {
  const [scene, universe] = [useScene(), useUniverse()];
  const [layout, square, [first, second]] = [useInput('layout'), useInput('square'), useInput('lattice')];
  const pair = layout === 'density' ? square : null;
  const hasRows = layout !== 'lattice' && layout !== 'table' && pair === null;
  return (
    <div className={`${styles.choosers} controls`} data-screen-only>
      {layout === 'lattice' && (
        <>
          <RepresentationSelect
            label="Representation"
            universe={universe}
            value={first}
            onChange={(name) => editInputs(scene, { lattice: [name, second] })}
          />
          <span className="quiet">beside</span>
          <RepresentationSelect
            label="Beside it"
            none="nothing"
            universe={universe}
            value={second ?? ''}
            onChange={(name) => editInputs(scene, { lattice: [first, name || null] })}
          />
        </>
      )}
      {pair && (
        <PairSetting
          label="Linked pair"
          joiner="+"
          universe={universe}
          value={splitLinked(pair) as [string, string]}
          onChange={(names) => editInputs(scene, { square: names.join('+') })}
        />
      )}
      <div id={ORDERS_MENU_ID}>
        <Popup bare label={hasRows ? 'Orders to show' : 'Your orders'}>
          {(close) => (
            <Suspense>
              {hasRows ? <OrderChooser close={close} /> : <OwnOrderButtons close={close} />}
            </Suspense>
          )}
        </Popup>
      </div>
      <Popup bare name="Layout" label={LAYOUTS[layout][0]}>
        {(close) => <LayoutMenu close={close} />}
      </Popup>
    </div>
  );
});
