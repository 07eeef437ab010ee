import { ThemePicker } from "@/components/shell/theme-picker";
import { Page } from "@/components/ui/page";
import { Section } from "@/components/ui/section";
import { VoicePreferences } from "@/components/voice/preferences";

export default function SettingsPage() {
  return (
    <Page path="/settings">
      <Section title="Theme">
        <ThemePicker />
      </Section>
      <Section title="Voice">
        <VoicePreferences />
      </Section>
    </Page>
  );
}
