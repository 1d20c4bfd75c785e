import type { CSSProperties, ReactNode } from 'react';
import { useDrawingMode } from '../../../ui/presented.ts';
import { rem } from '../../../ui/useWidth.ts';
import { fitTiles, heightOf, PITCHES, pitchOf } from '../fit.ts';
import { LoneTile, Row, StripRow } from '../Tiles.tsx';
import type { BoardProps } from './board.ts';
import styles from './boards.module.css';
import { OptionButton } from './OptionButton.tsx';

const ANSWER = 'Your answer';

function TextCards(props: BoardProps<'cards'>): ReactNode {
  const { question, size } = props;
  const { options } = question;
  const letters = Math.max(...options.map(({ name }) => name.length));
  const [stretch, flatten] = letters > 2 ? [1.5, 0.8] : [1, 0.95];
  const rows = [{ count: options.length, hasTags: true }];
  const unit =
    PITCHES.find((each) => heightOf(rows, stretch * each, flatten * each, size.width) <= size.height) ??
    PITCHES.at(-1)!;
  const pitch = stretch * unit;
  const style = { '--height': rem(flatten * unit), '--font': rem(Math.min(0.45, 1.5 / letters) * pitch) };
  return (
    <Row name={ANSWER} pitch={pitch} width={size.width}>
      {options.map(({ name }, option) => (
        <OptionButton
          key={name}
          of={props}
          option={option}
          className={styles.card}
          style={style as CSSProperties}
        >
          <span className={styles.text} translate="no">
            {name}
          </span>
        </OptionButton>
      ))}
    </Row>
  );
}

function TileCards(props: BoardProps<'cards'>): ReactNode {
  const { question, board, size } = props;
  const { universe, given, options } = question;
  const label = given.length > 0 ? 'Choose from' : undefined;
  const rows = [
    ...given.map(({ tiles }) => ({ count: tiles.length, hasLabel: true })),
    { count: options.length, hasLabel: label !== undefined, hasTags: true },
  ];
  const design = fitTiles(universe, rows, size, useDrawingMode(), board.hasVectors);
  return (
    <>
      {given.map((strip) => (
        <StripRow key={strip.label} {...{ strip, design }} width={size.width} />
      ))}
      <Row name={ANSWER} label={label} pitch={pitchOf(design)} width={size.width}>
        {options.map(({ name, multiset }, option) => (
          <OptionButton key={name} of={props} option={option} className={styles.card}>
            <LoneTile multiset={multiset!} design={design} />
          </OptionButton>
        ))}
      </Row>
    </>
  );
}

/** Options side by side: tiles, or else numbers or other short texts. */
export function Cards(props: BoardProps<'cards'>): ReactNode {
  return props.question.options[0].multiset ? <TileCards {...props} /> : <TextCards {...props} />;
}
