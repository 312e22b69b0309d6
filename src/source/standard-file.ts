import { SourceFile } from "./source-file.ts";

/** The source of a standard module, whose code is part of the runtime. */
export class StandardFile extends SourceFile {
  readonly name: string;

  constructor(name: string, text: string) {
    super(`<standard>/${name}.rpy`, text);
    this.name = name;
  }
}
