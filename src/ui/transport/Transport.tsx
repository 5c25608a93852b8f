import { type CSSProperties, memo, type ReactNode } from "react";
import { SPEEDS } from "../../scenario/view";
import { currentStep, goToStep, lastStep, stepBy, togglePlaying } from "../../state/playback";
import { usePathAlone } from "../../state/shown";
import { setView, useStore, useView } from "../../state/store";
import { Check, Segmented } from "../parts/Choice";
import { Menu } from "../parts/Menu";
import { IconButton } from "../parts/Icon";
import { Guard } from "../parts/Guard";
import { deferred } from "../deferred";
import { onDemand } from "../parts/onDemand";
import { Range } from "../parts/Range";

const PairChoice = deferred("PairChoice");
const StepSentence = deferred("StepSentence");

const MuSlider = onDemand(async () => (await import("../bead/MuSlider")).MuSlider);

const Buttons = memo(function Buttons(): ReactNode {
  const playing = useStore((state) => state.playing);
  // Check my work lets the run go on only once the step is done.
  const withheld = useStore((state) => state.view.check && lastStep(state) === 0);
  return (
    <div className="transport-buttons">
      <IconButton icon="back" label="Previous step" onClick={() => stepBy(-1)} />
      <IconButton
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        onClick={togglePlaying}
        disabled={withheld}
      />
      <IconButton icon="next" label="Next step" onClick={() => stepBy(1)} disabled={withheld} />
    </div>
  );
});

/** How the steps are shown. */
const Playback = memo(function Playback(): ReactNode {
  const [speed, reveal] = [useView("speed"), useView("reveal")];
  return (
    <Menu label={reveal ? "Reveal" : "Playback"} className="playback" term={reveal ? "reveal" : undefined}>
      {() => (
        <>
          <div className="row">
            Speed
            <Segmented<number>
              label="Speed"
              value={speed}
              options={SPEEDS.map((each) => [each, `${each}×`])}
              onChange={(next) => setView({ speed: next })}
            />
          </div>
          <Check term="reveal" checked={reveal} onChange={(on) => setView({ reveal: on })}>
            Reveal: draw nothing beyond the current iterate
          </Check>
        </>
      )}
    </Menu>
  );
});

export function Transport(): ReactNode {
  const [step, last] = [useStore(currentStep), useStore(lastStep)];
  const solved = useStore((state) => state.solution !== null);
  const alone = usePathAlone() && solved;
  const check = useView("check");
  const pairsNamed = useView("show").includes("pairs");
  return (
    <div className="transport">
      {alone ? (
        <MuSlider />
      ) : (
        <div className="scrubber">
          <Buttons />
          <Range aria-label="Step" min={0} max={last} value={step} disabled={last === 0} onSlide={goToStep} />
          <span
            className="step-count"
            data-term="scrubber"
            style={{ "--digits": String(last).length } as CSSProperties}
          >
            Step <b>{step}</b>
            {!check && ` of ${last}`}
          </span>
          <Playback />
        </div>
      )}
      {pairsNamed && <PairChoice />}
      <div className="step-sentence">
        <Guard>{solved && <StepSentence />}</Guard>
      </div>
    </div>
  );
}
