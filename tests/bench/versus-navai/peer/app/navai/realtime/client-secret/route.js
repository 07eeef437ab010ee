// NAVAI's server package can only call OpenAI's own host. This does less: no checks, no limits.
export async function POST() {
  const { OPENAI_BASE_URL, OPENAI_API_KEY } = process.env;
  const response = await fetch(`${OPENAI_BASE_URL}/realtime/client_secrets`, {
    method: "POST",
    headers: { Authorization: `Bearer ${OPENAI_API_KEY}`, "Content-Type": "application/json" },
    body: JSON.stringify({ session: { type: "realtime", model: "gpt-realtime" } }),
  });
  return Response.json(await response.json(), { status: response.status });
}
