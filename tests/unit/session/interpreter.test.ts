import { expect, test, vi } from "vitest";
import { z } from "zod";
import { UserFacingError } from "@/lib/navai";
import { lend } from "@/lib/navai/session/page";
import { openSession } from "./support";

async function withTable(run = ({ guests }) => `Booked for ${guests}.`) {
  const session = openSession();
  const input = z.object({
    guests: z.int().min(1).max(8),
    day: z
      .string()
      .refine((day) => day !== "Monday", "we are closed on Mondays")
      .optional(),
  });
  const phrases = ["book a table", "book a table for {guests}", "book {guests} seats on {day}"];
  const options = { description: "Reserves seats for dinner.", input, phrases, run: vi.fn(run) };
  lend("actions", { rank: 0, name: "book_table", options });
  return { session, ...(await session.assistant()), ran: options.run };
}

test("a function asks for the value that it lacks, in plain words", async () => {
  const { read, hear, ran } = await withTable();
  const question = "What guests? Say a number. It goes from 1 to 8.";
  expect(await read("book a table")).toBe(question);
  expect(await hear("twenty")).toBe(`That is not a valid guests. ${question}`);
  expect(ran).not.toHaveBeenCalled();
  expect(await hear("four")).toBe("Booked for 4.");
});

test("the owner's own message for a refused value is kept", async () => {
  const { read } = await withTable();
  expect(await read("book two seats on Monday")).toBe("We are closed on Mondays. Which day?");
  expect(await read("Friday")).toBe("Booked for 2.");
});

test("a function found by its description runs only once it is chosen", async () => {
  const { session, read, ran } = await withTable();
  expect(await read("can I reserve seats for dinner")).toBe("Did you mean book table?");
  await session.choose(session.store.get().choices[0]);
  expect(ran).not.toHaveBeenCalled();
  expect(await read("3")).toBe("Booked for 3.");
});

test("a step that fails stops the rest, which the reply names", async () => {
  const { read, ran } = await withTable(() => {
    throw new UserFacingError("We are full.");
  });
  expect(await read("book a table for two and open notes")).toBe("We are full. Not done: “notes”.");
  expect(await read("book a table for two and feed the cat")).toMatch(/understand “feed the cat”/);
  expect(ran).toHaveBeenCalledOnce();
});

test("a spoken miss gets a sign that is not read aloud, and talk gets none", async () => {
  const { session, hear } = await withTable();
  const last = () => session.store.get().transcript.at(-1);
  expect(await hear("go to the zoo")).toBeUndefined();
  expect(last()).toMatchObject({ text: "Not understood. Try “book a table”.", quiet: true });
  await hear("it was raining all morning");
  expect(last().kind).toBe("user");
});
