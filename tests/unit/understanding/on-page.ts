import { outcome, route } from "./support";

export const control = (kind, name, more = {}) => ({
  id: name,
  kind,
  name,
  place: "main",
  ...more,
});
export const row = (position, title, ...cells) => {
  const more = { position, context: [title, ...cells] };
  return [
    control("link", title, more),
    control("button", "Refund", { ...more, id: `Refund ${title}` }),
  ];
};

export const routes = [route("home", "/"), route("settings", "/settings")];

/** A control's request as "action control: text", or any other outcome as it is. */
export const hearingOn =
  (usual) =>
  (text, { page = usual, asked, ...context } = {}) => {
    const controls = { read: () => page, hasNumbers: page.some(({ number }) => number), asked };
    const result = outcome(text, { routes, controls, ...context });
    const short = (step) => {
      if (step[0] !== "use_control") return step;
      const { action, control, among, within, text } = step[1];
      return (
        [action, control ?? among?.join(" or ") ?? (within && `within ${within}`)]
          .filter(Boolean)
          .join(" ") + (text ? `: ${text}` : "")
      );
    };
    return result.steps ? { steps: result.steps.map(short) } : short(result);
  };
