import { X } from "lucide-react";
import { ERROR_MESSAGES } from "@/lib/navai";
import { useVoice } from "@/lib/voice/context";
import { findCommandBox } from "./command-box";
import { useLanguage } from "./language";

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
    findCommandBox()?.focus();
    dismissError();
  }

  return (
    <div className="mx-2.5 mt-2.5 flex shrink-0 items-start rounded-2xl border border-destructive/40">
      <div className="flex flex-1 flex-wrap gap-2 py-2.5 ps-3.5">
        <p role="alert" className="w-full text-destructive">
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
