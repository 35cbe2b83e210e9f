import { memo, useMemo } from 'react';
import { codePointLabel, codePointsOf } from '../../../codec/text/code-points.ts';
import { escapeForTyping, ESCAPE_STYLES } from '../../../codec/text/escapes.ts';
import { lengthsOf, normalForms } from '../../../codec/text/graphemes.ts';
import { clip, count } from '../../../codec/wording.ts';
import { showValue, useValue } from '../../../state/value.ts';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { Facts, type Fact } from '../../controls/Facts.tsx';
import { CharacterTable } from './CharacterTable.tsx';
import { useGraphemeCount } from './useGraphemeCount.ts';
import './text.css';

/** How much of a long text is spelled out on screen. Copying takes all of it. */
const SHOWN_UNITS = 24;

function retype(text: string): void {
  const escaped = useValue.getState().variant === 'escapes';
  showValue(escaped ? escapeForTyping(text) : text, 'text');
  if (escaped) useValue.setState({ variant: 'escapes' });
}

function NormalForms({ text }: { text: string }) {
  const forms = useMemo(() => normalForms(text), [text]);
  if (!forms) return null;
  const fact = (name: string, form: string): Fact => [
    name,
    <>
      {form.length <= SHOWN_UNITS
        ? codePointsOf(form).map(codePointLabel).join(' ')
        : count(form.length, 'code unit')}{' '}
      {form === text ? (
        <span className="aside">as typed</span>
      ) : (
        <button onClick={() => retype(form)}>Use {name}</button>
      )}
    </>,
  ];
  return (
    <section>
      <h2>NFC and NFD differ</h2>
      <p className="dim">The composed and decomposed forms look the same, and have different bytes.</p>
      <Facts facts={[fact('NFC', forms.nfc), fact('NFD', forms.nfd)]} />
    </section>
  );
}

export const TextFacts = memo(function TextFacts({ text }: { text: string }) {
  const lengths = useMemo(() => lengthsOf(text), [text]);
  const graphemes = useGraphemeCount(text);
  const head = clip(text, SHOWN_UNITS);
  const preview = (spell: (part: string) => string) =>
    head === text ? spell(text) : `${spell(head.slice(0, -1))} …`;
  return (
    <div className="text-facts">
      <section>
        <h2>Characters</h2>
        <p className="dim">
          {graphemes === undefined ? '… graphemes' : count(graphemes, 'grapheme')},{' '}
          {count(lengths.codePoints, 'code point')}, {count(lengths.codeUnits, 'UTF-16 code unit')},{' '}
          {count(lengths.utf8Bytes, 'byte')} in UTF-8
        </p>
        <CharacterTable text={text} />
      </section>
      <NormalForms text={text} />
      <section>
        <h2>Escapes</h2>
        <Facts
          facts={ESCAPE_STYLES.map(({ name, spell }) => [
            name,
            <>
              {preview(spell)}
              <CopyButton what={`the escapes for ${name}`} text={() => spell(text)} />
            </>,
          ])}
        />
      </section>
    </div>
  );
});
