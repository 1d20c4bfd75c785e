import { Component, type ContextType, type ReactNode } from 'react';
import { refusalIn } from '../../kernel/table.ts';
import { SceneContext } from '../../store/scene.ts';
import { Sentence } from '../../ui/Sentence.tsx';

interface State {
  readonly failed: boolean;
  readonly refusal?: string;
}

/** Keeps a fault in a view from taking the page. The inputs are in the store, so any change tries again. */
export class ViewBoundary extends Component<{ readonly children: ReactNode }, State> {
  static override contextType = SceneContext;
  declare context: ContextType<typeof SceneContext>;
  override state: State = { failed: false };
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown): State {
    return { failed: true, refusal: refusalIn(error) };
  }

  override componentDidCatch(): void {
    this.unsubscribe?.();
    this.unsubscribe = this.context?.store.subscribe(
      () => this.state.failed && this.setState({ failed: false }),
    );
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="notice" role="alert">
        <Sentence>
          {this.state.refusal ?? 'This view could not be drawn.'} Your input is safe in the link: undo the
          last change, or reload.
        </Sentence>
        <button type="button" onClick={() => location.reload()}>
          Reload
        </button>
      </div>
    );
  }
}
