import { useEffect, useState } from "react";
import { useHost, useVoice } from "@/lib/voice/provider";
import { findCommandBox } from "./command-box";
import { useStrings } from "./language";

const MAX_PHRASES = 6;

/** Things to say on this page. A click sends one, or puts it in the box if it has a blank. */
export function Phrases() {
  const { examples, send } = useVoice();
  const strings = useStrings();
  const { pathname } = useHost();
  const [phrases, setPhrases] = useState<string[]>([]);

  useEffect(() => {
    let current = true;
    void examples().then((all) => current && setPhrases([...new Set(all)].slice(0, MAX_PHRASES)));
    return () => void (current = false);
  }, [examples, pathname, strings]);

  function pick(phrase: string) {
    const blank = phrase.indexOf("…");
    const box = findCommandBox();
    if (blank < 0 || !box) return void send(phrase);
    box.value = phrase;
    box.focus();
    box.setSelectionRange(blank, blank + 1);
  }

  return (
    <div role="group" aria-label={strings.phrases} className="voice-phrases">
      <p className="voice-small">{strings.phrases}</p>
      <div className="voice-chips">
        {phrases.map((phrase) => (
          <button key={phrase} onClick={() => pick(phrase)} className="voice-chip">
            {phrase}
          </button>
        ))}
      </div>
    </div>
  );
}
