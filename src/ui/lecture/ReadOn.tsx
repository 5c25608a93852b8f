import { type ReactNode, useEffect, useRef, useState } from "react";
import { turnPage } from "./clicker";

/** Ends a caption that scrolls, and offers the rest while that is out of sight. */
export function ReadOn(): ReactNode {
  const end = useRef<HTMLDivElement>(null);
  const [hasMore, setHasMore] = useState(false);
  useEffect(() => {
    // The margin forgives the last line's padding.
    const options = { root: end.current!.parentElement, rootMargin: "0px 0px 12px" };
    const observer = new IntersectionObserver((seen) => setHasMore(!seen.at(-1)!.isIntersecting), options);
    observer.observe(end.current!);
    return () => observer.disconnect();
  }, []);
  return (
    <>
      <div ref={end} />
      <div className="read-on">
        {hasMore && (
          <button className="offer" onClick={() => turnPage(end.current!.parentElement, 1)}>
            Read on ↓
          </button>
        )}
      </div>
    </>
  );
}
