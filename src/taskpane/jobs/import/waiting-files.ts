import type { Services } from "../../services";

/**
 * The names of files that were chosen and whose import is not finished. They are kept in the
 * workbook, since the files themselves are gone once the pane is closed.
 */
export class WaitingFiles {
  constructor(private readonly services: Pick<Services, "settings" | "edits" | "sync" | "tasks">) {}

  add(files: readonly { name: string }[]): void {
    this.set([...new Set([...this.names, ...files.map(({ name }) => name)])]);
  }

  /** Without `files`, all of them. */
  remove(files?: readonly { name: string }[]): void {
    this.set(this.names.filter((name) => files?.every((file) => file.name !== name)));
  }

  private get names(): readonly string[] {
    const { alongside, current } = this.services.settings;
    return alongside.waitingFiles ?? current.waitingFiles;
  }

  /**
   * The names are saved with the running task's next write or, if it makes none, by a write of
   * their own.
   */
  private set(waitingFiles: string[]): void {
    const { settings, edits, sync, tasks } = this.services;
    if (waitingFiles.join("/") === this.names.join("/")) return;
    settings.alongside = { waitingFiles };
    void tasks.inTurn(async () => {
      const change = settings.alongside;
      settings.alongside = {};
      if (
        !change.waitingFiles ||
        change.waitingFiles.join("/") === settings.current.waitingFiles.join("/")
      )
        return;
      await edits.save(change);
      await sync.publish();
    });
  }
}
