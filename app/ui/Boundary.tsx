import { CircleAlert } from "lucide-react";
import { Component, type ReactNode, Suspense } from "react";
import { messageOf, toast } from "./toast.ts";

interface Props {
  /** Starts the sentence that reports a failure, such as "This output". */
  readonly what: string;
  /** A popup has no place in the page, so its failure is told in a toast. */
  readonly isFloating?: boolean;
  /** Shows while lazy code loads. */
  readonly fallback?: ReactNode;
  /** When this changes, what has failed is tried again. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly cause: string | null;
}

/** Waits for lazy code, and keeps a failure to load or to render from blanking the page. */
export class Boundary extends Component<Props, State> {
  override state: State = { cause: null };

  static getDerivedStateFromError(error: unknown): State {
    return { cause: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    if (this.props.isFloating) toast(`${this.props.what} could not be shown: ${messageOf(error)}`, { isError: true });
  }

  override componentDidUpdate({ resetKey }: Props): void {
    if (resetKey !== this.props.resetKey && this.state.cause !== null) this.setState({ cause: null });
  }

  override render(): ReactNode {
    const { what, isFloating, fallback, children } = this.props;
    if (this.state.cause === null) return <Suspense fallback={fallback}>{children}</Suspense>;
    if (isFloating) return null;
    return (
      <div className="callout error" role="alert">
        <CircleAlert />
        <p>
          <strong>{what} could not be shown:</strong> {this.state.cause}
        </p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    );
  }
}
