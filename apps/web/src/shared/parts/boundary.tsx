import { Component, type ReactNode } from 'react';
import { commonWords } from '../words/words.ts';

interface Props {
  /** A function is called inside the boundary, so that its own faults are caught too. */
  readonly children: ReactNode | (() => ReactNode);
  readonly fallback?: ReactNode;
}

interface State {
  readonly hasFailed: boolean;
}

const Content = ({ children }: Props) => (typeof children === 'function' ? children() : children);

/** Keeps a fault in rendering to one cell, card or page. It tries again with new children, which may have new data. */
export class Boundary extends Component<Props, State> {
  override state: State = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });

  override componentDidUpdate(earlierProps: Props, earlierState: State) {
    const mayHaveMended = earlierState.hasFailed && earlierProps.children !== this.props.children;
    if (mayHaveMended) this.setState({ hasFailed: false });
  }

  override render() {
    if (!this.state.hasFailed) return <Content>{this.props.children}</Content>;
    return (
      this.props.fallback ?? (
        <p role="alert" className="small bad">
          {commonWords.partBroken}
        </p>
      )
    );
  }
}
