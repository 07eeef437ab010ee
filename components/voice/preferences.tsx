"use client";

import { useEffect, useId, useState } from "react";
import { agent } from "@/ai/agent";
import { useVoice } from "@/lib/voice/context";
import { chooseLanguage, useLanguage } from "./language";
import { LANGUAGES } from "./strings";

const SWITCHES = ["pushToTalk", "quiet", "speakReplies"] as const;

/** The dock's panel shows this form, and any page can. A change applies at once. */
export function VoicePreferences() {
  const { preferences, setPreferences, capturing } = useVoice();
  const { chosen, language, strings } = useLanguage();
  const microphones = useMicrophones(capturing);
  const { microphoneId } = preferences;
  const id = useId();

  return (
    <div lang={language} className="@container space-y-4 text-sm">
      {SWITCHES.map((name) => (
        <div key={name} className="grid grid-cols-[1fr_auto] items-center gap-x-4">
          <label htmlFor={id + name} className="cursor-pointer font-medium">
            {strings.switches[name].label}
          </label>
          <input
            id={id + name}
            type="checkbox"
            aria-describedby={`${id + name}-hint`}
            checked={preferences[name]}
            onChange={({ target }) => setPreferences({ [name]: target.checked })}
            className="voice-switch row-span-2"
          />
          <p id={`${id + name}-hint`} className="text-muted-foreground">
            {strings.switches[name].hint}
          </p>
        </div>
      ))}
      <div className="grid gap-4 @sm:grid-cols-2">
        <div className="min-w-0 space-y-1">
          <label htmlFor={`${id}microphone`} className="block font-medium">
            {strings.microphone}
          </label>
          <select
            id={`${id}microphone`}
            value={microphoneId}
            onChange={({ target }) => setPreferences({ microphoneId: target.value })}
            className="field"
          >
            <option value="">{strings.defaultMicrophone}</option>
            {microphones.map(({ deviceId, label }) => (
              <option key={deviceId} value={deviceId}>
                {label}
              </option>
            ))}
            {microphoneId && !microphones.some(({ deviceId }) => deviceId === microphoneId) && (
              <option value={microphoneId}>{strings.missingMicrophone}</option>
            )}
          </select>
          {!microphones.length && (
            <p className="text-xs text-muted-foreground">{strings.microphonesHint}</p>
          )}
        </div>
        <div hidden={!!agent.language} className="min-w-0 space-y-1">
          <label htmlFor={`${id}language`} className="block font-medium">
            {strings.language}
          </label>
          <select
            id={`${id}language`}
            value={chosen}
            onChange={({ target }) => chooseLanguage(target.value)}
            className="field"
          >
            <option value="">{strings.browserLanguage}</option>
            {Object.entries(LANGUAGES).map(([code, { name }]) => (
              <option key={code} value={code} lang={code}>
                {name}
              </option>
            ))}
          </select>
        </div>
      </div>
    </div>
  );
}

/** Browsers name the microphones only once one has been allowed, so `capturing` asks again. */
function useMicrophones(capturing: boolean): MediaDeviceInfo[] {
  const [devices, setDevices] = useState<MediaDeviceInfo[]>([]);

  useEffect(() => {
    // An insecure page has no media devices.
    const media: MediaDevices | undefined = navigator.mediaDevices;
    const list = () => void media?.enumerateDevices().then(setDevices, () => {});
    list();
    media?.addEventListener("devicechange", list);
    return () => media?.removeEventListener("devicechange", list);
  }, [capturing]);

  return devices.filter(
    ({ kind, label, deviceId }) => kind === "audioinput" && label && deviceId !== "default",
  );
}
