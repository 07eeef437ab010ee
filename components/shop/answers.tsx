export function Answers({ answers }: { answers: Record<string, string> }) {
  return (
    <dl className="divide-y">
      {Object.entries(answers).map(([question, answer]) => (
        <div key={question} className="space-y-1 py-3 first:pt-0 last:pb-0">
          <dt className="font-medium">{question}</dt>
          <dd className="text-muted-foreground">{answer}</dd>
        </div>
      ))}
    </dl>
  );
}
