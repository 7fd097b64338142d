import assert from "node:assert/strict";
import { bundleAndRun } from "../support/project.js";
import { packagePath } from "../support/run.js";

const FILES = {
  "main.ts": `
    import "reflect-metadata";
    import { Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { Greeter } from "./greeter";
    import { Names } from "./names";

    @Module({ providers: [Greeter, Names, { provide: "STYLE", useValue: { mark: "!" } }] })
    class App {}

    NestFactory.createApplicationContext(App, { logger: false, abortOnError: false }).then((app) => {
      console.log(app.get(Greeter).greet());
      return app.close();
    });`,
  "greeter.ts": `
    import { Inject, Injectable } from "@nestjs/common";
    import { Names, Style } from "./names";

    @Injectable()
    export class Greeter {
      @Inject() private readonly sameNames: Names;
      constructor(private readonly names: Names, @Inject("STYLE") private readonly style: Style) {}
      greet() { return "Hello, " + this.names.first + this.style.mark + " " + (this.names === this.sameNames) }
    }`,
  "names.ts": `
    import { Injectable } from "@nestjs/common";
    export interface Style { mark: string }
    @Injectable() export class Names { first = "Nest" }`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true, target: "es2021" },
  }),
};

const OPTIONAL_PACKAGES = [
  "@nestjs/microservices",
  "@nestjs/websockets",
  "@nestjs/platform-express",
  "class-transformer",
  "class-validator",
];

Deno.test("a NestJS app bundles and resolves its providers", async () => {
  const options = { platform: "node", nodePaths: [packagePath("")], external: OPTIONAL_PACKAGES };
  const { printed } = await bundleAndRun(FILES, { ...options, minify: true, keepNames: true });
  assert.equal(printed, "Hello, Nest! true");
});
