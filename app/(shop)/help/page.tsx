import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";
import { Section } from "@/components/ui/section";

const PHRASES = {
  "Get around": ["open privacy settings", "open order forty two", "open product camera", "go back"],
  "Get things done": ["add a radio to my cart", "what is in my cart", "switch to dark mode"],
};

const ANSWERS = {
  "Can it order something by mistake?":
    "No. Placing or cancelling an order waits for your own yes, spoken, typed or clicked.",
  "Which languages work?":
    "On-device voice understands English. You can also type a page’s Spanish name, and a Realtime call speaks many languages.",
  "What if I have no microphone?": "Type the same phrases in the command box, or use the menu.",
};

export default function HelpPage() {
  return (
    <Page path="/help">
      <div className="grid gap-4 lg:grid-cols-2">
        {Object.entries(PHRASES).map(([title, phrases]) => (
          <Section key={title} title={title}>
            <Phrases phrases={phrases} />
          </Section>
        ))}
      </div>
      <dl className="card divide-y py-1">
        {Object.entries(ANSWERS).map(([question, answer]) => (
          <div key={question} className="space-y-1 py-4">
            <dt className="font-semibold">{question}</dt>
            <dd className="text-muted-foreground">{answer}</dd>
          </div>
        ))}
      </dl>
    </Page>
  );
}
