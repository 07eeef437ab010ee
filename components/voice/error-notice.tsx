import { flushSync } from "react-dom";
import { ERROR_MESSAGES } from "@/lib/navai/ui";
import { useVoice } from "@/lib/voice/provider";
import { findCommandBox } from "./command-box";
import { X } from "./icons";
import { useLanguage } from "./language";
import { setShrunk } from "./shrink";

export function ErrorNotice() {
  const { status, engine, error, errorCode, start, startWith, dismissError } = useVoice();
  const { language, strings } = useLanguage();
  if (!error || !errorCode) return null;

  // The runtime sometimes knows more than the code tells, and says it in English.
  const isDetailed = language === "en" && error !== ERROR_MESSAGES[errorCode];
  // Both engines need the microphone and its worklet, so changing engine mends neither.
  const canFallBack = engine === "realtime" && !/^(mic|insecure|browser)_/.test(errorCode);
  const canOnlyType = errorCode === "language_unsupported";
  const isOutdated = errorCode === "new_version";
  const canRetry = status === "error" && !canOnlyType && !isOutdated;

  function typeInstead() {
    flushSync(() => setShrunk(false));
    findCommandBox()?.focus();
    dismissError();
  }

  return (
    <div className="voice-card voice-notice">
      <div className="voice-chips">
        <p role="alert" className="voice-error">
          {isDetailed ? error : strings.errors[errorCode]}
        </p>
        {canOnlyType && (
          <button onClick={typeInstead} className="voice-chip">
            {strings.command}
          </button>
        )}
        {isOutdated && <ReloadButton />}
        {canRetry && (
          <button
            onClick={() => (engine === "on-device" ? startWith(engine) : start())}
            className="voice-chip"
          >
            {strings.retry}
          </button>
        )}
        {status === "error" && canFallBack && !isOutdated && (
          <button onClick={() => startWith("on-device")} className="voice-chip">
            {strings.useOnDevice}
          </button>
        )}
      </div>
      <button aria-label={strings.dismiss} onClick={dismissError} className="voice-icon-button">
        <X />
      </button>
    </div>
  );
}

export function ReloadButton() {
  return (
    <button onClick={() => location.reload()} className="voice-chip">
      {useLanguage().strings.reload}
    </button>
  );
}
