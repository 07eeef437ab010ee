import { useRef, type SyntheticEvent } from "react";
import { MAX_TYPED_LENGTH } from "@/lib/navai/ui";
import { useVoice } from "@/lib/voice/provider";
import { ArrowUp } from "./icons";
import { isComposing } from "./keys";
import { useStrings } from "./language";
import { TEXT_NOTICE_ID } from "./text-notice";

export const findCommandBox = () =>
  document.querySelector<HTMLInputElement>(".voice-dock form input");

/** The input is uncontrolled, so that what was typed before hydration stays. */
export function CommandBox() {
  const { send, examples } = useVoice();
  const strings = useStrings();
  const input = useRef<HTMLInputElement>(null);

  function submit(event: SyntheticEvent) {
    event.preventDefault();
    const box = input.current;
    if (!box) return;
    void send(box.value);
    // Text that is refused stays, to be shortened.
    if (box.value.trim().length <= MAX_TYPED_LENGTH) box.value = "";
    box.focus();
  }

  return (
    // With this method, Enter before hydration does not reload the page.
    <form method="dialog" onSubmit={submit} className="voice-command">
      <input
        ref={input}
        aria-label={strings.command}
        aria-describedby={TEXT_NOTICE_ID}
        placeholder={strings.command}
        autoComplete="off"
        autoCapitalize="none"
        enterKeyHint="send"
        // Loads the matcher and the functions while the visitor types.
        onFocus={examples}
        // That Enter picks a word, and must not send half a sentence.
        onKeyDown={(event) => {
          if (event.key === "Enter" && isComposing(event.nativeEvent)) event.preventDefault();
        }}
      />
      <button aria-label={strings.send} className="voice-icon-button">
        <ArrowUp />
      </button>
    </form>
  );
}
