import { memo, type ReactNode } from "react";
import { SPEEDS } from "../../scenario/view";
import { currentStep, goToStep, lastStep, stepBy, togglePlaying } from "../../state/playback";
import { setView, useStore, useView } from "../../state/store";
import { Select } from "../parts/Choice";
import { IconButton } from "../parts/Icon";
import { Guard } from "../parts/Guard";
import { deferred } from "../deferred";
import { Range } from "../parts/Range";
import { PairChoice } from "./PairChoice";

const StepSentence = deferred("StepSentence");

const Buttons = memo(function Buttons(): ReactNode {
  const playing = useStore((state) => state.playing);
  return (
    <div className="transport-buttons">
      <IconButton icon="first" label="Back to the beginning" onClick={() => goToStep(0)} />
      <IconButton icon="back" label="Previous step" onClick={() => stepBy(-1)} />
      <IconButton icon={playing ? "pause" : "play"} label={playing ? "Pause" : "Play"} onClick={togglePlaying} />
      <IconButton icon="next" label="Next step" onClick={() => stepBy(1)} />
    </div>
  );
});

/** How the steps are shown. */
const Manner = memo(function Manner(): ReactNode {
  const [speed, reveal] = [useView("speed"), useView("reveal")];
  return (
    <div className="manner">
      <Select<number>
        label="Speed"
        value={speed}
        options={SPEEDS.map((each) => [each, `${each}×`])}
        onChange={(next) => setView({ speed: next })}
      />
      <button className="toggle" aria-pressed={reveal} onClick={() => setView({ reveal: !reveal })}>
        Reveal
      </button>
    </div>
  );
});

export function Transport(): ReactNode {
  const [step, last] = [useStore(currentStep), useStore(lastStep)];
  const solved = useStore((state) => state.solution !== null);
  return (
    <div className="transport">
      <div className="scrubber">
        <Buttons />
        <Range aria-label="Step" min={0} max={last} value={step} disabled={last === 0} onSlide={goToStep} />
        <span className="step-count">
          Step <b>{step}</b> of {last}
        </span>
      </div>
      <Manner />
      <PairChoice />
      <div className="step-sentence">
        <Guard>{solved && <StepSentence />}</Guard>
      </div>
    </div>
  );
}
