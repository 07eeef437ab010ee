import { test } from "@playwright/test";
import { buildApp, type BuildName } from "./build";

test("build", async ({}, { project }) => {
  await buildApp(project.metadata.build as BuildName);
});
