import { integerFacts } from '../../../codec/number/integer-facts.ts';
import type { IntegerFormat } from '../../../codec/number/integer.ts';
import { Facts } from '../../controls/Facts.tsx';

export function IntegerDetail({ format, bits }: { format: IntegerFormat; bits: bigint }) {
  return <Facts facts={integerFacts(format, bits)} />;
}
