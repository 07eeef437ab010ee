import { Button } from "@/components/ui/button";
import { isDevelopment } from "@/lib/auth/user";
import { env } from "@/lib/env";
import { publicPath } from "@/lib/pages/address";

export function SignInForm({ callbackUrl }: { callbackUrl: string }) {
  return (
    <form method="post" action={publicPath("/api/sign-in")} className="grid gap-3">
      <input type="hidden" name="callbackUrl" value={callbackUrl} />
      {env.AUTH_GITHUB_ID && <Choice provider="github" label="Continue with GitHub" />}
      {env.AUTH_GOOGLE_ID && <Choice provider="google" label="Continue with Google" />}
      {env.AUTH_OIDC_ID && <Choice provider="oidc" label={`Continue with ${env.AUTH_OIDC_NAME}`} />}
      {isDevelopment && (
        <>
          <Choice provider="development:member" label="Continue as a member" />
          <Choice provider="development:admin" label="Continue as an admin" />
          <p className="text-sm text-muted-foreground">
            The member and admin accounts exist only in <code>next dev</code>.
          </p>
        </>
      )}
    </form>
  );
}

function Choice({ provider, label }: { provider: string; label: string }) {
  const variant = provider.startsWith("development:") ? "outline" : "default";
  return (
    <Button name="provider" value={provider} variant={variant}>
      {label}
    </Button>
  );
}
