import { Component, type ReactNode } from "react";
import { messageOf } from "../../problem/inputError";
import { subscribe } from "../../state/store";

interface GuardState {
  fault: string | null;
}

/** Keeps a fault in one part from blanking the page, and tries again at the next change. */
export class Guard extends Component<{ children: ReactNode }, GuardState> {
  state: GuardState = { fault: null };
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown): GuardState {
    return { fault: messageOf(error) };
  }

  componentDidMount(): void {
    this.unsubscribe = subscribe((state, before) => {
      const changed = state.solution !== before.solution || state.view !== before.view;
      if (changed && this.state.fault) this.setState({ fault: null });
    });
  }

  componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  render(): ReactNode {
    const { fault } = this.state;
    if (fault) return <p className="placeholder">This part cannot be shown ({fault}). A reload loses nothing.</p>;
    return this.props.children;
  }
}
