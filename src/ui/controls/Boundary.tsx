import { Component, type ReactNode } from 'react';
import { describeFailure } from '../../source/byte-source.ts';

interface Props {
  /** Finishes the sentence "… stopped working". */
  name: string;
  /** A change of this value clears the fault. */
  resetKey?: unknown;
  children: ReactNode;
}

interface State {
  fault?: string | undefined;
  resetKey?: unknown;
}

/** Keeps a fault in one panel from taking down the rest. */
export class Boundary extends Component<Props, State> {
  override state: State = { resetKey: this.props.resetKey };

  static getDerivedStateFromError(error: unknown): State {
    return { fault: describeFailure(error) };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { resetKey, fault: undefined };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    return (
      <p className="problem" role="alert">
        {this.props.name} stopped working: {this.state.fault}{' '}
        <button onClick={() => this.setState({ fault: undefined })}>Try again</button>
      </p>
    );
  }
}
