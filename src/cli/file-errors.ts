import { Refusal } from "../core/problem";

const CAUSES: Readonly<Record<string, string>> = {
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file with that name already exists",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission, or another program has it open",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
  EDQUOT: "your disk quota is used up",
  EFBIG: "it would exceed the largest file size allowed",
  EROFS: "the disk is read-only",
  EMFILE: "too many files are open at once",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "its name is too long",
  EIO: "the disk or the network drive failed",
};

/** Runs `action`, and turns a file system error into a message about `path`. */
export function accessing<T>(verb: "read" | "written", path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    const missing = verb === "read" ? "there is no such file" : "its folder does not exist";
    const cause = code === "ENOENT" ? missing : (CAUSES[code] ?? `the system reported ${code}`);
    throw new Refusal(`${path} cannot be ${verb}: ${cause}.`);
  }
}
