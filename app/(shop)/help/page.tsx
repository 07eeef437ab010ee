import { Answers } from "@/components/shop/answers";
import { Page } from "@/components/ui/page";
import { Phrases } from "@/components/ui/phrases";
import { Section } from "@/components/ui/section";

const PHRASES = {
  "Get around": ["open privacy settings", "open order forty two", "open product camera", "go back"],
  "Get things done": ["add a radio to my cart", "what is in my cart", "switch to dark mode"],
};

const ABOUT_VOICE = {
  "Can it order something by mistake?":
    "No. Placing or cancelling an order waits for your own yes, spoken, typed or clicked.",
  "Which languages work?":
    "On-device voice understands English. You can also type a page’s Spanish name, and a Realtime call speaks many languages.",
  "What if I have no microphone?": "Type the same phrases in the command box, or use the menu.",
};

const ABOUT_DELIVERY = {
  "How long does shipping take?":
    "Standard delivery takes 3 to 5 working days, and express arrives the next working day. A pickup is ready in two hours.",
  "What does shipping cost?": "Nothing. Choose standard, express or pickup in your profile.",
  "Can I return something?":
    "Yes, within 30 days of delivery, if it is unused. The return label is in the box. Plants cannot be returned.",
  "When do I get my refund?": "Within 5 working days of your return reaching us.",
  "Can I cancel an order?": "Yes, on the order’s page, until it is delivered.",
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
      <Section title="Common questions">
        <Answers answers={ABOUT_VOICE} />
      </Section>
      <div id="returns" className="scroll-mt-6">
        <Section title="Returns and shipping">
          <Answers answers={ABOUT_DELIVERY} />
          <p className="border-t pt-3 text-sm text-muted-foreground">
            This is a sample. Nothing is charged or shipped.
          </p>
        </Section>
      </div>
    </Page>
  );
}
