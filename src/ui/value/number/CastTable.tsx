import { RUNTIME_NAMES } from '../../../codec/number/decimal-cast.ts';
import { routesToDecimal, type BitRun, type Route } from '../../../codec/number/decimal-facts.ts';
import { clip } from '../../../codec/wording.ts';

function code({ from }: Route, text: string): string {
  const digits = clip(text, 24);
  return from === 'literal' ? `${digits}m` : `(decimal)${digits}${from === 'f32' ? 'f' : 'd'}`;
}

const runs = (bits: BitRun[]) =>
  bits.map(({ digits, differs }, i) => (differs ? <mark key={i}>{digits}</mark> : digits));

/** The same digits as a literal and through each cast, one above the other. */
export function CastTable({ text }: { text: string }) {
  const routes = routesToDecimal(text);
  if (routes.length === 0) return null;
  return (
    <section className="casts" aria-label="Literal and casts">
      <p>
        <strong>Literal or cast?</strong> A literal keeps the digits as written. A cast starts from the
        nearest binary float: up to .NET 10 it rounds that to 7 or 15 digits and may leave a trailing zero,
        and .NET 11 keeps its exact value. Of the sign, scale and mantissa bits, those that differ from the
        literal’s are <mark>marked</mark>.
      </p>
      {routes.map((route, i) => (
        <div key={i} className="cast">
          <span className="mono">{code(route, text)}</span>
          <span className="dim">{route.runtime ? RUNTIME_NAMES[route.runtime] : 'any runtime'}</span>
          {route.result.ok ? (
            <>
              <span className="mono">
                {route.result.value.text}{' '}
                <span className="aside">
                  is {String(route.result.value.mantissa)} at scale {route.result.value.scale}
                </span>
              </span>
              <span className="cast-bits mono">
                <span data-role="sign">{runs(route.result.value.signBits)}</span>{' '}
                <span data-role="scale">{runs(route.result.value.scaleBits)}</span>{' '}
                <span data-role="mantissa">{runs(route.result.value.mantissaBits)}</span>
              </span>
            </>
          ) : (
            <span className="error">{route.result.error.message}</span>
          )}
        </div>
      ))}
    </section>
  );
}
