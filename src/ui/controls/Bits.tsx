import { memo, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import { bitAt, byteOfBit, flipBit } from '../../codec/bytes.ts';
import type { Span } from '../../codec/format.ts';
import './bits.css';

export interface BitGroup {
  title?: ReactNode;
  spans: Span[];
}

interface Props {
  bytes: Uint8Array;
  groups: BitGroup[];
  /** Each byte's key for linked pointing. */
  links: string[];
  onEdit: (bytes: Uint8Array) => void;
}

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -8,
  ArrowDown: 8,
  Home: -Infinity,
  End: Infinity,
};

/** A long field wraps between bytes, never inside one. */
function byByte(bits: number[]): number[][] {
  return [...new Set(bits.map(byteOfBit))].map((offset) =>
    bits.filter((position) => byteOfBit(position) === offset),
  );
}

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (step === undefined || event.altKey) return;
  event.preventDefault();
  const buttons = Array.from(event.currentTarget.querySelectorAll('button'));
  const index = buttons.findIndex((button) => button === event.target);
  buttons[Math.max(0, Math.min(buttons.length - 1, index + step))]?.focus();
}

interface BitProps {
  position: number;
  name: string;
  digit: number;
  link: string | undefined;
  isTabStop: boolean;
}

/** It has no handlers of its own, so that a keystroke draws again only the bits that it changed. */
const Bit = memo(function Bit({ position, name, digit, link, isTabStop }: BitProps) {
  return (
    <button
      value={position}
      tabIndex={isTabStop ? 0 : -1}
      aria-label={name}
      aria-pressed={digit === 1}
      data-link={link}
    >
      {digit}
    </button>
  );
});

const onBit =
  (act: (position: number) => void) =>
  ({ target }: SyntheticEvent) => {
    if (target instanceof HTMLButtonElement) act(Number(target.value));
  };

/** Labelled bits, most significant first. They are one tab stop, with arrow keys between them. */
export function Bits({ bytes, groups, links, onEdit }: Props) {
  const [focused, setFocused] = useState<number>();
  const all = groups.flatMap(({ spans }) => spans.flatMap((span) => span.bits ?? []));
  const tabStop = focused !== undefined && all.includes(focused) ? focused : all[0];

  const field = ({ role, label, text, bits = [] }: Span, index: number) => (
    <div key={index} className="bit-field" data-role={role}>
      <div className="bit-run">
        {byByte(bits).map((run, i) => (
          <span key={i}>
            {run.map((position) => (
              <Bit
                key={position % 8}
                position={position}
                isTabStop={position === tabStop}
                name={
                  bits.length > 1
                    ? `${label} bit ${bits.length - 1 - bits.indexOf(position)}`
                    : `${label} bit`
                }
                digit={bitAt(bytes, position)}
                link={links[byteOfBit(position)]}
              />
            ))}
          </span>
        ))}
      </div>
      <div
        className="bit-label"
        data-points={[...new Set(bits.map((position) => links[byteOfBit(position)]))].join(' ')}
      >
        <span>{label}</span> {text !== undefined && <span className="mono">{text}</span>}
      </div>
    </div>
  );

  return (
    <div
      className="bits"
      role="toolbar"
      aria-label="Bits"
      onKeyDown={moveFocus}
      onFocus={onBit(setFocused)}
      onClick={onBit((position) => onEdit(flipBit(bytes, position)))}
    >
      {groups.map(({ title, spans }, i) => (
        <div key={i} className="bit-group">
          {title && <div className="bit-title">{title}</div>}
          <div className="bit-fields">{spans.map(field)}</div>
        </div>
      ))}
    </div>
  );
}
