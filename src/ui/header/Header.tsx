import { memo, type ReactNode, useEffect, useRef, useState } from "react";
import { openLesson, shareableAddress } from "../../state/address";
import { togglePresenting, toggleTheme } from "../../state/display";
import { openUserFile } from "../../state/files";
import { redo, undo } from "../../state/undo";
import { setState, subscribe, useStore, useView } from "../../state/store";
import { IconButton } from "../parts/Icon";
import { Menu } from "../parts/Menu";
import { onDemand } from "../parts/onDemand";
import { copyText } from "../share/clipboard";

const ExamplesSheet = onDemand(async () => (await import("../examples/ExamplesSheet")).ExamplesSheet);
const LessonsSheet = onDemand(async () => (await import("./LessonsSheet")).LessonsSheet);
const PracticeSheet = onDemand(async () => (await import("../practice/PracticeSheet")).PracticeSheet);
const ExportSheet = onDemand(async () => (await import("../export/ExportSheet")).ExportSheet);
const ShareSheet = onDemand(async () => (await import("../share/ShareSheet")).ShareSheet);

function OpenButton(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        title="Open an LP, MPS or text file, a lecture, or an exported report"
        onClick={() => picker.current?.click()}
      >
        Open
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openUserFile(target.files[0]);
          target.value = "";
        }}
      />
    </>
  );
}

function UndoButtons(): ReactNode {
  const [canUndo, canRedo] = [useStore((state) => state.canUndo), useStore((state) => state.canRedo)];
  return (
    <div className="undo-buttons">
      {canRedo && <IconButton icon="redo" label="Redo" onClick={redo} />}
      <IconButton icon="undo" label="Undo" onClick={undo} disabled={!canUndo} />
    </div>
  );
}

/** All that the first screen says to a newcomer. */
function Welcome(): ReactNode {
  const start = (): void => {
    // The caption should come with its picture. If it cannot be fetched, the sidebar says so.
    import("../lecture/Lecture").catch(() => undefined);
    openLesson("start");
  };
  return (
    <p className="welcome">
      <span>Watch interior-point methods solve a linear program.</span>
      <button className="offer" onClick={start}>
        Start here
      </button>
    </p>
  );
}

export const Header = memo(function Header(): ReactNode {
  const presenting = useStore((state) => state.presenting);
  const lecturing = useStore((state) => state.lecture !== null);
  const title = useView("title");
  const [unfolded, setUnfolded] = useState(false);
  // Whatever a menu has opened should be seen.
  useEffect(() => {
    if (!unfolded) return;
    return subscribe(({ scenario, view }, before) => {
      if (scenario !== before.scenario || view.check !== before.view.check) setUnfolded(false);
    });
  }, [unfolded]);
  return (
    <header className={`header ${unfolded ? "unfolded" : ""}`}>
      <h1>{(presenting && title) || "Newton Paths"}</h1>
      <nav aria-label="Main" className="header-menus">
        <Menu label="Examples">{(close) => <ExamplesSheet close={close} />}</Menu>
        <Menu label="Lessons">{(close) => <LessonsSheet close={close} />}</Menu>
        <Menu label="Practice">{(close) => <PracticeSheet close={close} />}</Menu>
        {!presenting && <OpenButton />}
        <span className="spacer">{!presenting && !lecturing && <Welcome />}</span>
        <UndoButtons />
        {!presenting && <Menu label="Export">{(close) => <ExportSheet close={close} />}</Menu>}
        <button
          className="toggle"
          aria-pressed={presenting}
          title="Large type on the full screen (P)"
          onClick={togglePresenting}
        >
          Present
        </button>
        {presenting && <IconButton icon="theme" label="Switch between light and dark" onClick={toggleTheme} />}
        <IconButton
          icon="help"
          label="Glossary, keys and manual"
          onClick={() => setState(({ helpShown }) => ({ helpShown: !helpShown }))}
        />
      </nav>
      <Menu label="Share" className="share" onOpen={() => void copyText(shareableAddress())}>
        {() => <ShareSheet />}
      </Menu>
      <span className="unfold">
        <IconButton
          icon={unfolded ? "close" : "menu"}
          label={unfolded ? "Hide the menus" : "Show the menus"}
          onClick={() => setUnfolded(!unfolded)}
        />
      </span>
    </header>
  );
});
