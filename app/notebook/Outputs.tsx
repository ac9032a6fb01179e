import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import { lazy, memo, type ReactNode } from "react";
import type { CellError, Output } from "../../engine/workspace/protocol.ts";
import { TableOutput } from "../grid/TableOutput.tsx";
import { ConsentQuestion } from "../share/ConsentQuestion.tsx";
import { Boundary } from "../ui/Boundary.tsx";
import { withCode } from "../ui/with-code.tsx";
import { restart } from "./runner.ts";
import type { Result } from "./store.ts";

const HelpOutputView = lazy(async () => ({ default: (await import("../editor/HelpOutputView.tsx")).HelpOutputView }));
const ChartOutput = lazy(async () => ({ default: (await import("../charts/ChartOutput.tsx")).ChartOutput }));

export const Outputs = memo(function Outputs({ result }: { result: Result }): ReactNode {
  const { outputs, error, isDetached } = result;
  if (outputs.length === 0 && !error) return null;
  return (
    <div className="outputs">
      {outputs.map((output, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: outputs are only ever appended
        <Boundary key={position} what="This output" resetKey={output}>
          <OutputView output={output} isDetached={isDetached} />
        </Boundary>
      ))}
      {error && <ErrorView error={error} canRestart={!isDetached} />}
    </div>
  );
});

const OutputView = memo(function OutputView(props: { output: Output; isDetached: boolean }): ReactNode {
  const { output, isDetached } = props;
  switch (output.kind) {
    case "table":
      return <TableOutput key={output.table.handle} table={output.table} isDetached={isDetached} />;
    case "help":
      return <HelpOutputView output={output} />;
    case "chart":
      return (
        <Boundary what="This chart">
          <ChartOutput chart={output.chart} />
        </Boundary>
      );
    case "printed":
    case "message":
      return (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which the keys must be able to do too
        <pre className={`stream ${output.kind}`} tabIndex={0}>
          {output.text}
        </pre>
      );
    case "warning":
      return (
        <div className="callout warning">
          <TriangleAlert />
          <p>
            <strong>Warning:</strong> {withCode(output.text)}
          </p>
        </div>
      );
    case "note":
      return (
        <div className="callout note">
          <Info />
          <p>{withCode(output.text)}</p>
        </div>
      );
  }
});

function ErrorView({ error, canRestart }: { error: CellError; canRestart: boolean }): ReactNode {
  if (error.consent) return <ConsentQuestion request={error.consent} />;
  return (
    <div className="callout error" role="alert">
      <CircleAlert />
      {error.isFault ? (
        <p>
          <strong>Internal error:</strong> this is a fault in Bracket, not in your code. If other cells fail too,
          restart the engine.{"\n"}
          <code>{error.message}</code>
        </p>
      ) : (
        <p>
          <strong>Error:</strong> {withCode(error.message)}
        </p>
      )}
      {error.isFault && canRestart && (
        <button type="button" className="button" onClick={restart}>
          Restart engine
        </button>
      )}
    </div>
  );
}
