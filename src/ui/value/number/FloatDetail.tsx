import { useState } from 'react';
import { floatFacts, step } from '../../../codec/number/float-facts.ts';
import { exactText, hexFloatText, storedText } from '../../../codec/number/float-text.ts';
import { className, type FloatFormat } from '../../../codec/number/float.ts';
import { isFiniteFloat, split } from '../../../codec/number/ieee.ts';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { Facts } from '../../controls/Facts.tsx';
import { NumberLine } from './NumberLine.tsx';

/** Past this power of two an expansion runs to hundreds of digits, and is worked out only on request. */
const LONG_EXPANSION = 200;

interface Props {
  format: FloatFormat;
  bits: bigint;
  /** The number that was typed, unless the input was bytes. */
  typed: string | undefined;
  onStep: (bits: bigint) => void;
}

export function FloatDetail({ format, bits, typed, onStep }: Props) {
  const [expanded, setExpanded] = useState(false);
  const { shape } = format;
  const parts = split(shape, bits);
  const { error, spacing, line } = floatFacts(shape, bits, typed);
  const isLong = isFiniteFloat(parts) && parts.class !== 'zero' && Math.abs(parts.exp2) > LONG_EXPANSION;

  const formula = isFiniteFloat(parts) && (
    <>
      <span data-role="sign">{parts.negative ? '−1' : '+1'}</span> ×{' '}
      <span data-role="exponent">
        2<sup>{parts.exp2 + shape.fractionBits}</sup>
      </span>{' '}
      ×{' '}
      <span data-role="mantissa">
        ({String(parts.integerBit)} + {String(parts.fraction)} / 2<sup>{shape.fractionBits}</sup>)
      </span>
    </>
  );
  const exact = isFiniteFloat(parts) && (
    <>
      {isLong && !expanded ? storedText(shape, bits) : exactText(shape, bits)}
      <CopyButton what="the exact decimal" text={() => exactText(shape, bits)} />
      {isLong && (
        <button onClick={() => setExpanded(!expanded)}>{expanded ? 'Fewer digits' : 'All digits'}</button>
      )}
    </>
  );
  const stepButton = (direction: 1 | -1, label: string) => {
    const next = step(shape, bits, direction);
    return (
      <button aria-disabled={next === undefined} onClick={() => next !== undefined && onStep(next)}>
        {label}
      </button>
    );
  };

  return (
    <div className="float-detail">
      <Facts
        facts={[
          ['class', className(shape, parts)],
          ['formula', formula],
          ['shortest', format.print(bits)],
          ['exact', exact],
          ['error', error],
          ['spacing', spacing],
          ['hex float', isFiniteFloat(parts) && hexFloatText(shape, bits)],
        ]}
      />
      <div className="neighbours">
        {line && <NumberLine line={line} showTyped={typed !== undefined} />}
        <div className="toolbar">
          {stepButton(-1, '← Previous')}
          {stepButton(1, 'Next →')}
        </div>
      </div>
    </div>
  );
}
