"use client";

import { useEffect, useId, useState } from "react";
import { useHost, useVoice } from "@/lib/voice/provider";
import { chooseLanguage, useLanguage } from "./language";
import { LANGUAGES } from "./strings";
import "./dock.css";

const SWITCHES = ["pushToTalk", "quiet", "speakReplies"] as const;

/** The dock's panel shows this form, and any page can. A change applies at once. */
export function VoicePreferences() {
  const { preferences, setPreferences, capturing } = useVoice();
  const { agent } = useHost();
  const { chosen, language, strings } = useLanguage();
  const microphones = useMicrophones(capturing);
  const { microphoneId } = preferences;
  const id = useId();

  return (
    <div lang={language} className="voice-ui voice-preferences">
      {SWITCHES.map((name) => (
        <div key={name} className="voice-setting">
          <label htmlFor={id + name}>{strings.switches[name].label}</label>
          <input
            id={id + name}
            type="checkbox"
            aria-describedby={`${id + name}-hint`}
            checked={preferences[name]}
            onChange={({ target }) => setPreferences({ [name]: target.checked })}
            className="voice-switch"
          />
          <p id={`${id + name}-hint`} className="voice-quiet">
            {strings.switches[name].hint}
          </p>
        </div>
      ))}
      <div className="voice-fields">
        <div>
          <label htmlFor={`${id}microphone`}>{strings.microphone}</label>
          <select
            id={`${id}microphone`}
            value={microphoneId}
            onChange={({ target }) => setPreferences({ microphoneId: target.value })}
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
          {!microphones.length && <p className="voice-small">{strings.microphonesHint}</p>}
        </div>
        {!agent.language && (
          <div>
            <label htmlFor={`${id}language`}>{strings.language}</label>
            <select
              id={`${id}language`}
              value={chosen}
              onChange={({ target }) => chooseLanguage(target.value)}
            >
              <option value="">{strings.browserLanguage}</option>
              {Object.entries(LANGUAGES).map(([code, { name }]) => (
                <option key={code} value={code} lang={code}>
                  {name}
                </option>
              ))}
            </select>
          </div>
        )}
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
