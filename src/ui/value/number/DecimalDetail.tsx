import { toHex } from '../../../codec/bytes.ts';
import { significantPlaces } from '../../../codec/number/decimal-facts.ts';
import { decimal, decimalInMemory, getBits, MAX_SCALE, splitDecimal } from '../../../codec/number/decimal.ts';
import { count } from '../../../codec/wording.ts';
import { CopyButton } from '../../controls/CopyButton.tsx';
import { Facts, type Fact } from '../../controls/Facts.tsx';
import { CastTable } from './CastTable.tsx';

const copyable = (label: string, text: string, order: string): Fact => [
  label,
  <>
    {text}
    <CopyButton what={label} text={() => text} /> <span className="aside">{order}</span>
  </>,
];

export function DecimalDetail({ bits, typed }: { bits: bigint; typed: string | undefined }) {
  const parts = splitDecimal(bits);
  const places = significantPlaces(parts);
  const zeros =
    parts.scale > places ? ` The scale also counts ${count(parts.scale - places, 'trailing zero')}.` : '';
  return (
    <>
      <Facts
        facts={[
          [
            'holds',
            <>
              <span data-role="mantissa">mantissa {String(parts.mantissa)}</span>,{' '}
              <span data-role="scale">scale {parts.scale}</span>{' '}
              <span className="aside">
                with {count(places, 'significant decimal place')}.{zeros}
              </span>
            </>,
          ],
          copyable('GetBits', `[${getBits(bits).join(', ')}]`, 'lo, mid, hi, flags'),
          copyable('BinaryWriter', toHex(decimal.toBytes(bits, 'le')), 'lo, mid, hi, flags'),
          copyable('in memory', toHex(decimalInMemory.toBytes(bits, 'le')), 'flags, hi, lo, mid'),
        ]}
      />
      {parts.scale <= MAX_SCALE && (
        <CastTable text={typed ?? decimal.lossless?.(bits) ?? decimal.print(bits)} />
      )}
    </>
  );
}
