import path from "node:path";
import { type Preview, startPreview } from "../../preview/server";

/** Serves the preview in `dist` on `port`, or on any free port if that one cannot be had. */
export async function servePreview(dist: string, port: number): Promise<Preview> {
  const folders = { siteDir: path.join(dist, "site"), previewDir: path.join(dist, "preview") };
  try {
    return await startPreview({ ...folders, port });
  } catch (error) {
    // Windows answers EACCES for a port that it has reserved.
    if (!["EADDRINUSE", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
    return startPreview({ ...folders, port: 0 });
  }
}
